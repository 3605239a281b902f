import type {App, Metadata} from './app.js';
import {AppError} from './app-error.js';

/** By file. A string is the reason why it could not be read, which only a menu will throw. */
export type MetadataTable = Record<string, Metadata | string>;

/** Reads every page's metadata now, for an app that will not look at its files again. */
export async function allMetadata(app: App): Promise<MetadataTable> {
  const files = app.routes.pages.flatMap(({page}) => page.files);
  const entries = files.map(async (file): Promise<[string, Metadata | string]> => {
    try {
      return [file, await app.metadata(file)];
    } catch (error) {
      return [file, (error as Error).message];
    }
  });
  const found = await Promise.all(entries);
  return Object.fromEntries(found.filter(([, metadata]) => Object.keys(metadata).length > 0));
}

export function metadataIn(table: MetadataTable, file: string): Metadata {
  const found = table[file] ?? {};
  if (typeof found === 'string') throw new AppError(found);
  return found;
}
