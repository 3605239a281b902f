/** Makes each item once and keeps it while it is among the last `count`, as an app's state would. */
export function keepRecent<T>(count: number, make: (id: number) => T): (id: number) => T {
  const ids: number[] = [];
  const items: T[] = [];
  return id => {
    const slot = id % count;
    if (ids[slot] !== id) {
      ids[slot] = id;
      items[slot] = make(id);
    }
    return items[slot];
  };
}
