/** The part of highlight.js in use. Its own types would bring the DOM's globals into the project. */
type Highlighter = {
  getLanguage(name: string): object | undefined;
  listLanguages(): string[];
  registerLanguage(name: string, grammar: (highlighter: object) => object): void;
  highlight(code: string, options: {language: string; ignoreIllegals: boolean}): {value: string};
};

declare function load(): Highlighter;
export = load;
