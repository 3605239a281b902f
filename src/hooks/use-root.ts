import {useContext} from 'react';
import {type Root, RootContext} from '../root/root.js';

export function useRoot(): Root {
  const root = useContext(RootContext);
  if (root) return root;
  throw new Error(
    'A Platen hook was called outside render() and renderToString(). If it is inside one, the app has two copies of Platen: run `npm ls platen`.',
  );
}
