import {useMemo, useSyncExternalStore} from 'react';
import {useRoot} from '../../hooks/use-root.js';

export type Source<Value> = {subscribe(listener: () => void): () => void; read(): Value};

/**
 * Reads a value that other visitors change. A change waits for a long render of this visitor's,
 * which React would otherwise start again, or do again in one go if it saw the value differ.
 */
export function useNews<Value>(source: Source<Value>): Value {
  const {react} = useRoot();
  const {subscribe, read} = useMemo((): Source<Value> => {
    let value = source.read();
    return {
      read: () => value,
      subscribe(listener): () => void {
        const catchUp = (): void => {
          value = source.read();
          listener();
        };
        catchUp();
        return source.subscribe(() => react.whenNotRendering(catchUp));
      },
    };
  }, [source, react]);
  return useSyncExternalStore(subscribe, read);
}
