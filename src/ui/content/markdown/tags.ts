// The HTML that is drawn. Any other tag stays as it was written.

export type Mark = 'bold' | 'italic' | 'underline' | 'strikethrough' | 'code' | 'above' | 'below';

const wordsIn = (text: string): string[] => text.split(' ');

const tagsByMark: Record<Mark, string> = {
  bold: 'b strong mark summary dt',
  italic: 'i em cite var dfn figcaption caption',
  underline: 'u ins',
  strikethrough: 's del strike',
  code: 'code kbd samp tt',
  above: 'sup',
  below: 'sub',
};

export const marksByTag = /* @__PURE__ */ (() =>
  new Map(
    Object.entries(tagsByMark).flatMap(([mark, tags]) =>
      wordsIn(tags).map(tag => [tag, mark as Mark] as const),
    ),
  ))();

export const blockTags = /* @__PURE__ */ new Set(
  /* @__PURE__ */ wordsIn(
    'h1 h2 h3 h4 h5 h6 p div center details summary blockquote pre hr ul ol li dl dt dd table thead tbody tfoot tr th td caption figure figcaption section',
  ),
);

const otherTags = /* @__PURE__ */ new Set(
  /* @__PURE__ */ wordsIn('a img br wbr span font small big abbr picture source'),
);

/** `<br>` and `<BR>` are tags. The parameters in `Box<B>` and `Vec<Table>` are not. */
export function isKnownTag(name: string): boolean {
  const lower = name.toLowerCase();
  if (name !== lower && (name.length === 1 || name !== name.toUpperCase())) return false;
  return blockTags.has(lower) || marksByTag.has(lower) || otherTags.has(lower);
}
