import type {Segment} from './segments.js';

type Branch<Value> = {
  value?: Value;
  /** Static segments by their text; the other kinds under a key that no file name can be. */
  readonly next: Map<string, Branch<Value>>;
};

const keyOf = ({kind, name}: Segment): string => (kind === 'static' ? `=${name}` : kind);

/** Finds the route for a path: static beats dynamic, which beats catch-all, segment by segment. */
export class Matcher<Value> {
  readonly #root: Branch<Value> = {next: new Map()};

  /** Adds a route, unless one of the same shape is there. Returns the one that holds the place. */
  add(segments: readonly Segment[], value: Value): Value {
    let branch = this.#root;
    for (const key of segments.map(keyOf)) {
      const next = branch.next.get(key) ?? {next: new Map()};
      branch.next.set(key, next);
      branch = next;
    }
    branch.value ??= value;
    return branch.value;
  }

  match(path: readonly string[]): Value | undefined {
    return search(this.#root, path, 0);
  }

  /** The route that matches the longest start of the path. */
  matchStart(path: readonly string[]): Value | undefined {
    return searchStart(this.#root, path, 0)?.value;
  }
}

function search<Value>(
  branch: Branch<Value> | undefined,
  path: readonly string[],
  depth: number,
): Value | undefined {
  if (!branch) return undefined;
  const {value, next} = branch;
  if (depth === path.length) return value ?? next.get('optional')?.value;
  return (
    search(next.get(`=${path[depth]}`), path, depth + 1) ??
    search(next.get('dynamic'), path, depth + 1) ??
    next.get('catch-all')?.value ??
    next.get('optional')?.value
  );
}

function searchStart<Value>(
  branch: Branch<Value> | undefined,
  path: readonly string[],
  depth: number,
): Branch<Value> | undefined {
  if (!branch || depth > path.length) return undefined;
  return (
    searchStart(branch.next.get(`=${path[depth]}`), path, depth + 1) ??
    searchStart(branch.next.get('dynamic'), path, depth + 1) ??
    (branch.value === undefined ? undefined : branch)
  );
}
