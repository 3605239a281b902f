import type {Metadata} from '../router/app.js';

/** The fields of a page's metadata that the router reads, and the type of each. */
export const fieldTypes: Readonly<Record<string, string | undefined>> = {
  title: 'string',
  label: 'string',
  icon: 'string',
  order: 'number',
  hidden: 'boolean',
} satisfies Record<keyof Metadata, string>;
