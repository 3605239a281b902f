const resolved = Promise.resolve();

/**
 * In place of `queueMicrotask`, which a test's fake timers replace. They drop what is queued as the
 * test ends, and React would wait for that task in every later test. This is also cheaper, since
 * Node's makes an async resource each time.
 */
export function inMicrotask(task: () => void): void {
  void resolved.then(task);
}
