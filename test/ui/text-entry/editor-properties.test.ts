import fc from 'fast-check';
import {textWidth} from 'platen';
import {expect, test} from 'vitest';
import {commandFor} from '../../../src/ui/text-entry/model/commands.js';
import {createEditor, insert, redo, undo} from '../../../src/ui/text-entry/model/editor.js';
import {Rows} from '../../../src/ui/text-entry/model/rows.js';
import {TextBuffer} from '../../../src/ui/text-entry/model/text-buffer.js';
import {Wrapper} from '../../../src/ui/text-entry/model/wrapper.js';

const segmenter = new Intl.Segmenter();
const words = new Intl.Segmenter(undefined, {granularity: 'word'});
const boundariesOf = text => [...Array.from(segmenter.segment(text), s => s.index), text.length];

// Some of these join their neighbours: an accent, half a flag, a joiner and a Hangul vowel.
const pieces = [...'ab_ .\n\t日', '\u0301', '🇯', '🇵', '👩', '\u200d', '💻', 'นี่', 'ᄒ', 'ᅡ', 'स्ते'];
const texts = maxLength => fc.string({unit: fc.constantFrom(...pieces), maxLength, size: 'max'});

/** The editor as plainly as it can be written: one string, segmented afresh for every step. */
class Model {
  killed = '';
  wasKill = false;

  constructor(text) {
    this.text = text;
    this.caret = this.anchor = text.length;
  }

  scan(direction, ...tests) {
    const stops = boundariesOf(this.text);
    let index = stops.indexOf(this.caret);
    const ahead = () =>
      this.text.slice(...[stops[index], stops[index + direction]].sort((a, b) => a - b));
    for (const passes of tests) {
      while (stops[index + direction] !== undefined && passes(ahead())) index += direction;
    }
    return stops[index];
  }

  /** Past any gap, and then over a run of letters, or one word of a script with no spaces. */
  word(direction, isWord) {
    const isUnspaced = text => /[日น]/.test(text);
    const isGap = text => !isWord(text);
    const start = this.scan(direction, isGap);
    const end = this.scan(direction, isGap, isUnspaced);
    if (end === start)
      return this.scan(direction, isGap, text => isWord(text) && !isUnspaced(text));
    const other = Object.assign(new Model(this.text), {caret: start}).scan(-direction, isUnspaced);
    const from = Math.min(end, other);
    const run = words.segment(this.text.slice(from, Math.max(end, other)));
    const {index, segment} = run.containing(start - from - Number(direction < 0));
    return from + index + (direction > 0 ? segment.length : 0);
  }

  target(motion) {
    const stops = boundariesOf(this.text);
    const isWord = text => /[\p{L}\p{N}\p{M}_\p{Emoji_Presentation}]/u.test(text);
    return {
      left: () => stops.findLast(stop => stop < this.caret) ?? 0,
      right: () => stops.find(stop => stop > this.caret) ?? this.caret,
      home: () => this.scan(-1, text => text !== '\n'),
      end: () => this.scan(1, text => text !== '\n'),
      'alt+b': () => this.word(-1, isWord),
      'alt+f': () => this.word(1, isWord),
      space: () =>
        this.scan(
          -1,
          text => !text.trim(),
          text => text.trim(),
        ),
    }[motion]();
  }

  splice(other, text) {
    const [from, to] = [Math.min(this.caret, other), Math.max(this.caret, other)];
    const removed = this.text.slice(from, to);
    this.text = this.text.slice(0, from) + text + this.text.slice(to);
    this.caret = this.anchor = boundariesOf(this.text).find(stop => stop >= from + text.length);
    if (removed || text) this.wasKill = false;
    return removed;
  }

  move(motion, selects) {
    const before = [this.caret, this.anchor].join();
    const collapse =
      !selects && this.caret !== this.anchor && {left: Math.min, right: Math.max}[motion];
    this.caret = collapse ? collapse(this.caret, this.anchor) : this.target(motion);
    if (!selects) this.anchor = this.caret;
    if (before !== [this.caret, this.anchor].join()) this.wasKill = false;
  }

  reach(motions) {
    const ends = [this.anchor, ...motions.map(motion => this.target(motion))];
    return ends.find(end => end !== this.caret) ?? this.caret;
  }

  kill(...motions) {
    const end = this.reach(motions);
    if (end === this.caret) return;
    const [earlier, isBack] = [this.wasKill ? this.killed : '', end < this.caret];
    const removed = this.splice(end, '');
    this.killed = isBack ? removed + earlier : earlier + removed;
    this.wasKill = true;
  }

  type(text) {
    if (text) this.splice(this.anchor, text);
  }
}

const keys = {
  backspace: model => model.splice(model.reach(['left']), ''),
  delete: model => model.splice(model.reach(['right']), ''),
  'ctrl+w': model => model.kill('space'),
  'alt+backspace': model => model.kill('alt+b'),
  'alt+d': model => model.kill('alt+f'),
  'ctrl+u': model => model.kill('home', 'left'),
  'ctrl+k': model => model.kill('end', 'right'),
  'ctrl+y': model => model.type(model.killed),
};
for (const motion of ['left', 'right', 'home', 'end', 'alt+b', 'alt+f']) {
  keys[motion] = model => model.move(motion, false);
  keys[`shift+${motion}`] = model => model.move(motion, true);
}

const actions = fc.array(
  fc.oneof(
    {arbitrary: fc.record({key: fc.constantFrom(...Object.keys(keys))}), weight: 2},
    fc.record({text: texts(3)}),
  ),
  {maxLength: 40, size: 'max'},
);
const act = (editor, {key, text}) =>
  key ? commandFor({is: (...names) => names.includes(key)})(editor) : insert(editor, text, 'type');
const seeded = {seed: 8, numRuns: 300};

test('any run of keys leaves the text, caret and selection that a plain model has', () => {
  const property = fc.property(texts(12), actions, (start, steps) => {
    const model = new Model(start);
    let editor = createEditor(start);
    for (const step of steps) {
      editor = act(editor, step);
      if (step.key) keys[step.key](model);
      else model.type(step.text);
      const {buffer, caret, anchor} = editor;
      expect([buffer.text, caret, anchor]).toEqual([model.text, model.caret, model.anchor]);
    }
  });
  fc.assert(property, seeded);
});

test('undo goes back through texts that were there to the first, and redo to the last', () => {
  const property = fc.property(texts(12), actions, (start, steps) => {
    let editor = createEditor(start);
    const seen = [start];
    for (const step of steps) {
      editor = act(editor, step);
      seen.push(editor.buffer.text);
    }
    for (let index = seen.length; editor.undoSteps.length > 0; ) {
      editor = undo(editor);
      index = seen.slice(0, index).lastIndexOf(editor.buffer.text);
      expect(index).toBeGreaterThanOrEqual(0);
    }
    expect(editor.buffer.text).toBe(start);
    while (editor.redoSteps.length > 0) editor = redo(editor);
    expect(editor.buffer.text).toBe(seen.at(-1));
  });
  fc.assert(property, seeded);
});

test('a long buffer reads as the string does after edits anywhere in it', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(700), fc.constantFrom('', 'x', '\n', 'yz\n'.repeat(900)));
  const property = fc.property(fc.array(edit, {maxLength: 20}), fc.nat(), (edits, probe) => {
    let text = Array.from({length: 90}, (_, line) => `${line}`.repeat(line)).join('\n');
    let buffer = new TextBuffer(text);
    for (const [place, length, inserted] of edits) {
      const from = place % (text.length + 1);
      const to = Math.min(text.length, from + length);
      buffer = buffer.replace(from, to, inserted);
      text = text.slice(0, from) + inserted + text.slice(to);
      expect(buffer.text).toBe(text);
      for (const near of [probe, from, Math.abs(from - 512), from + inserted.length + 512]) {
        const at = near % (text.length + 1);
        expect(buffer.slice(at, at + 600)).toBe(text.slice(at, at + 600));
        expect(buffer.lineStart(at)).toBe(text.slice(0, at).lastIndexOf('\n') + 1);
        expect(buffer.lineEnd(at)).toBe(`${text}\n`.indexOf('\n', at));
      }
    }
  });
  fc.assert(property, {...seeded, numRuns: 100});
});

test('wrapped rows hold all the text, split no grapheme, and leave room for the caret', () => {
  const property = fc.property(texts(60), fc.integer({min: 12, max: 20}), (text, width) => {
    const rows = new Rows(new TextBuffer(text), new Wrapper(width, {ambiguousWidth: 1}));
    const all = rows.window(0, 1000);
    const stops = boundariesOf(text);
    const joined = all.map(({from, to, endsLine}) => text.slice(from, to) + (endsLine ? '\n' : ''));
    expect(joined.join('')).toBe(`${text}\n`);
    for (const {from, to} of all) {
      expect(stops).toContain(from);
      const shown = text.slice(from, to).replaceAll('\t', '    ');
      expect(textWidth(shown)).toBeLessThanOrEqual(width + 1);
    }
    for (const stop of stops) expect(rows.columnOf(stop)).toBeLessThanOrEqual(width);
  });
  fc.assert(property, seeded);
});
