import {isDeepStrictEqual, stripVTControlCharacters} from 'node:util';
import {cellsOf} from '../support/cells.js';
import {ink, platen} from '../support/engines.js';
import {mount} from '../support/mount.js';
import {refusingRunaways} from './runaway-layout.js';
import {shrink} from './shrink.js';
import {toElement, toJsx} from './tree.js';

async function firstFrame(engine, tree, options) {
  const {writes, unmount} = await mount(engine, toElement(engine, tree), {rows: 400, ...options});
  const output = [...writes];
  await unmount();
  return output;
}

const asString = (engine, tree, columns) =>
  engine.renderToString(toElement(engine, tree), {columns});

/** The ways to look at a tree: what to take from an engine, and the rows to compare in it. */
const views = {
  /** The cells of `renderToString`, and its count of rows. */
  string: {
    render: asString,
    rows: (output, columns) => [
      ...cellsOf(output, columns),
      [`(${output.split('\n').length} rows)`],
    ],
  },
  /** The cells that `render` draws. Ink's overlong rows are cropped, not left to wrap. */
  terminal: {
    render: async (engine, tree, columns) => (await firstFrame(engine, tree, {columns})).join(''),
    rows: cellsOf,
  },
  screenReader: {
    async render(engine, tree, columns) {
      const options = {columns, isScreenReaderEnabled: true, debug: true, isTTY: false};
      return (await firstFrame(engine, tree, options)).at(-1) ?? '';
    },
    rows: output =>
      stripVTControlCharacters(output)
        .normalize()
        .split('\n')
        .map(line => [line]),
  },
};

const outputOf = (view, engine, {tree, columns}) =>
  refusingRunaways(() => views[view].render(engine, tree, columns)).catch(
    error => `${engine === ink ? 'Ink' : 'Platen'} threw: ${error.message}`,
  );

/** Why a tree does not count as equal, if it does not. */
export async function differenceIn(view, sample) {
  const [theirs, ours] = [await outputOf(view, ink, sample), await outputOf(view, platen, sample)];
  const failure = [theirs, ours].find(output => /^(Ink|Platen) threw/.test(output));
  const rows = output => views[view].rows(output, sample.columns);
  return (
    failure ??
    (theirs === ours || isDeepStrictEqual(rows(theirs), rows(ours)) ? undefined : 'unequal')
  );
}

/** A difference, shrunk to a minimal tree, with what each engine shows for it. */
export async function explain(view, {tree, columns}) {
  const kindOf = candidate => differenceIn(view, {tree: candidate, columns});
  const kind = await kindOf(tree);
  // A failure can be a layout that is slow to paint, so it is shown as it is.
  if (kind !== 'unequal') return `${kind}\n${toJsx(tree)}`;
  const minimal = await shrink(tree, async candidate => (await kindOf(candidate)) === kind);
  const lines = [`${view}, ${columns} columns: ${toJsx(minimal)}`];
  for (const [name, engine] of Object.entries({Ink: ink, Platen: platen})) {
    const rows = views[view].rows(await outputOf(view, engine, {tree: minimal, columns}), columns);
    lines.push(`  ${name}`, ...rows.map(row => `    |${mergeStyles(row)}`));
  }
  return lines.join('\n');
}

/** Names a style once, after the last of the neighbouring cells that share it. */
function mergeStyles(row) {
  const styleOf = cell => cell?.match(/\{.*\}$/)?.[0] ?? '';
  return row
    .map((cell, x) => {
      const style = styleOf(cell);
      if (!style) return cell;
      const opening = style === styleOf(row[x - 1]) ? '' : '«';
      return opening + cell.replace(style, style === styleOf(row[x + 1]) ? '' : `»${style}`);
    })
    .join('');
}
