declare const grammars: {
  readonly embedded: ReadonlyMap<string, readonly string[]>;
  /** A grammar by highlight.js's name for it, unless this is a bundle that does not hold it. */
  load(name: string): ((highlighter: object) => object) | undefined;
};
export = grammars;
