import refresh from 'react-refresh/runtime';

/** Must run before the reconciler loads, which looks for this hook once. */
export function installFastRefresh(): void {
  refresh.injectIntoGlobalHook(
    globalThis as unknown as Parameters<typeof refresh.injectIntoGlobalHook>[0],
  );
}
