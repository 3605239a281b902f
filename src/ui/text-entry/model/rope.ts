/** The longest text in one leaf, which is the most that an edit copies or a search reads twice. */
const LEAF_LENGTH = 1024;
/** How far a cut between leaves may move so as not to part a character from what modifies it. */
const CUT_SLACK = 32;
/** A second surrogate, a joiner, a tag, a skin tone, or a mark that makes an emoji. */
const attaches = /[\udc00-\udfff]|\u200c|\u200d|\udb40|\ud83c[\udffb-\udfff]|\ufe0f|\u20e3/y;

/**
 * Immutable text as a balanced tree of short pieces. V8 joins strings without copying until the
 * result is read, so every node can hold all of its text, as long as only the leaves' is read.
 */
export type Rope = {
  readonly text: string;
  readonly height: number;
  readonly halves: readonly [Rope, Rope] | undefined;
  /** A bit for each `Search` that has been here, and one for each that found something. */
  searched: number;
  found: number;
};

const leaf = (text: string): Rope => ({text, height: 0, halves: undefined, searched: 0, found: 0});

const branch = (left: Rope, right: Rope, text = left.text + right.text): Rope => ({
  text,
  height: 1 + Math.max(left.height, right.height),
  halves: [left, right],
  searched: 0,
  found: 0,
});

function middleOf(text: string): number {
  const middle = text.length >> 1;
  for (let cut = middle; cut < middle + CUT_SLACK; cut++) {
    attaches.lastIndex = cut;
    if (!attaches.test(text)) return cut;
  }
  return (text.codePointAt(middle - 1) ?? 0) > 0xff_ff ? middle + 1 : middle;
}

export function ropeOf(text: string): Rope {
  if (text.length <= LEAF_LENGTH) return leaf(text);
  const cut = middleOf(text);
  return branch(ropeOf(text.slice(0, cut)), ropeOf(text.slice(cut)), text);
}

/** A branch of two trees that may differ in height by two, turned as an AVL tree is. */
function rotated(left: Rope, right: Rope): Rope {
  if (left.halves && left.height > right.height + 1) {
    const [outer, inner] = left.halves;
    if (!inner.halves || inner.height <= outer.height) return branch(outer, branch(inner, right));
    return branch(branch(outer, inner.halves[0]), branch(inner.halves[1], right));
  }
  if (right.halves && right.height > left.height + 1) {
    const [inner, outer] = right.halves;
    if (!inner.halves || inner.height <= outer.height) return branch(branch(left, inner), outer);
    return branch(branch(left, inner.halves[0]), branch(inner.halves[1], outer));
  }
  return branch(left, right);
}

function join(left: Rope, right: Rope): Rope {
  if (left.text.length === 0) return right;
  if (right.text.length === 0) return left;
  if (left.halves && left.height > right.height + 1) {
    return rotated(left.halves[0], join(left.halves[1], right));
  }
  if (right.halves && right.height > left.height + 1) {
    return rotated(join(left, right.halves[0]), right.halves[1]);
  }
  return branch(left, right);
}

/** A stretch of a rope, which shares all but its edges with the whole. */
export function part(rope: Rope, from: number, to: number): Rope {
  const {text, halves} = rope;
  if (to <= 0 || from >= text.length) return leaf('');
  if (from <= 0 && to >= text.length) return rope;
  if (!halves) return leaf(text.slice(Math.max(0, from), to));
  const cut = halves[0].text.length;
  return join(part(halves[0], from, to), part(halves[1], from - cut, to - cut));
}

export function splice(rope: Rope, from: number, to: number, inserted: Rope): Rope {
  const {text, halves} = rope;
  if (from === 0 && to === text.length) return inserted;
  if (!halves) {
    const [before, after] = [text.slice(0, from), text.slice(to)];
    // A short text joins its neighbours, or typing would make a leaf of every key.
    if (!inserted.halves) return ropeOf(before + inserted.text + after);
    const end = inserted.text.length;
    return splice(splice(inserted, end, end, leaf(after)), 0, 0, leaf(before));
  }
  const [left, right] = halves;
  const cut = left.text.length;
  if (to <= cut) return join(splice(left, from, to, inserted), right);
  if (from >= cut) return join(left, splice(right, from - cut, to - cut, inserted));
  return join(splice(left, from, cut, inserted), part(right, to - cut, Infinity));
}

export function read({text, halves}: Rope, from: number, to: number): string {
  if (to <= 0 || from >= text.length) return '';
  if (from <= 0 && to >= text.length) return text;
  if (!halves) return text.slice(Math.max(0, from), to);
  const cut = halves[0].text.length;
  return read(halves[0], from, to) + read(halves[1], from - cut, to - cut);
}
