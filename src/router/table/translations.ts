import {AppError} from '../app-error.js';
import {type FileName, isMarkdown, isMdx, normalizeLanguage} from './file-names.js';

const formatRank = (file: string): number => (isMdx(file) ? 0 : isMarkdown(file) ? 1 : 2);

/** The files that play one part, such as page.tsx and page.it.mdx. */
export class Translations {
  readonly #byLanguage = new Map<string, string[]>();

  add(file: string, {language}: FileName): void {
    const files = this.#byLanguage.get(language) ?? [];
    const twin = files.find(other => formatRank(other) === formatRank(file));
    if (twin) throw new AppError(`${twin} and ${file} play the same part. Rename or remove one.`);
    files.push(file);
    this.#byLanguage.set(
      language,
      files.sort((a, b) => formatRank(a) - formatRank(b)),
    );
  }

  /** The best file for a language: region, language, default, with MDX before TSX at each step. */
  pick(language = ''): string | undefined {
    const parts = normalizeLanguage(language).split('-');
    for (let length = parts.length; length >= 0; length--) {
      const file = this.#byLanguage.get(parts.slice(0, length).join('-'))?.[0];
      if (file) return file;
    }
    return undefined;
  }

  /** Every file that some language would get, the default first. */
  get files(): string[] {
    return [...this.#byLanguage.keys()].sort().flatMap(language => this.pick(language) ?? []);
  }
}
