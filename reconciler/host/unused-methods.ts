const nothing = (): void => {};
const none = (): null => null;
const no = (): boolean => false;

/**
 * What React calls on any host, and a terminal has no use for. The methods that React never
 * reaches are listed, with the reasons, in test/reconciler/host-methods.test.ts.
 */
export const unusedMethods = {
  clearContainer: nothing,
  detachDeletedInstance: nothing,
  preparePortalMount: nothing,
  requestPostPaintCallback: nothing,
  resetFormInstance: nothing,
  resetTextContent: nothing,
  shouldAttemptEagerTransition: no,
  extraDevToolsConfig: null,

  // A browser holds a commit back until its images and style sheets have loaded.
  maySuspendCommit: no,
  maySuspendCommitInSyncRender: no,
  maySuspendCommitOnUpdate: no,
  startSuspendingCommit: nothing,
  suspendInstance: nothing,
  waitForCommitToBeReady: none,

  // Labels on the profiling tracks.
  getSuspendedCommitReason: none,
  resolveEventType: none,
  trackSchedulerEvent: nothing,

  // A ref on a Fragment holds what React's types declare for any host: an object with no methods.
  createFragmentInstance: (): object => ({}),
  updateFragmentInstanceFiber: nothing,
  commitNewChildToFragmentInstance: nothing,
  deleteChildFromFragmentInstance: nothing,
};
