declare function loadReconciler(): {
  create(hostConfig: object): unknown;
  /** What `require` gives for each of these now. */
  react: object;
  scheduler: object;
  /** Every CommonJS module that has been loaded, by its path. Some bundlers have no such list. */
  modules: NodeJS.Dict<{exports?: {version?: string}}> | undefined;
};
export = loadReconciler;
