declare function loadReconciler(): (hostConfig: object) => unknown;
export = loadReconciler;
