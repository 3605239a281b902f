import {type ReactNode, use} from 'react';
import {Box, type BoxProps} from '../index.js';
import {Link} from './link.js';
import {menuItems} from './menu-items.js';
import {resolveUrl} from './url.js';
import {useRouting} from './view/context.js';

export type MenuProps = BoxProps & {
  /** Lists only this path and those beneath it. Defaults to `/`. */
  path?: string;
  /** How many segments beneath `path` to list. Defaults to all. */
  depth?: number;
  /** Gives the first link the focus. */
  autoFocus?: boolean;
};

/** Links to the pages that take no parameters, named and sorted by their `metadata`. */
export function Menu({path = '/', depth = Infinity, autoFocus, ...box}: MenuProps): ReactNode {
  const {app, history, language} = useRouting('<Menu>').view;
  if (!app)
    throw new Error('<Menu> lists a folder of pages, which a <Router> with children lacks.');
  const found = menuItems(app, resolveUrl(path, history.current.location), depth, language);
  const items = Array.isArray(found) ? found : use(found);
  return (
    <Box flexDirection="column" alignItems="flex-start" columnGap={2} {...box}>
      {items.map(({href, label, icon}, index) => (
        <Link key={href} href={href} autoFocus={autoFocus && index === 0}>
          {icon ? `${icon} ${label}` : label}
        </Link>
      ))}
    </Box>
  );
}
