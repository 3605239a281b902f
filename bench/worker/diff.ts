import {PLAIN} from '../../layout/text/cell-style.js';
import {parseColor} from '../../layout/text/color.js';
import {makeGlyph} from '../../layout/text/glyph.js';
import {CellGrid} from '../../reconciler/screen/cell-grid.js';
import {diffRow} from '../../reconciler/screen/diff.js';
import {Encoder} from '../../reconciler/screen/encoder.js';
import {hash, palette, pick, times, usualSize} from '../scenes/scene.js';
import {serveJob} from './serve-job.js';
import {type Pace, time} from './timing.js';

const {columns, rows} = usualSize;
const cells = columns * rows;
const styles = palette.map(name => ({...PLAIN, fg: parseColor(name)}));
/** Enough that a step's turn of the event loop is lost in it. */
const diffsPerStep = 10;

/** Letters in every cell, in runs of eight to a colour. Each changed cell gets another letter. */
function fullGrid(changed: Set<number>): CellGrid {
  const grid = new CellGrid(columns, rows);
  for (let cell = 0; cell < cells; cell++) {
    const letter = 'a'.charCodeAt(0) + ((hash(cell, 0) + Number(changed.has(cell))) % 26);
    const [x, y] = [cell % columns, Math.floor(cell / columns)];
    grid.fill(x, x + 1, y, makeGlyph(letter, 1, 0), pick(styles, hash(cell >> 3, 1)));
  }
  return grid;
}

await serveJob<{percent: number; pace: Pace}>(async ({percent, pace}) => {
  const scattered = times(cells, cell => cell).sort((a, b) => hash(a, 2) - hash(b, 2));
  const changed = new Set(scattered.slice(0, Math.round((cells * percent) / 100)));
  const front = fullGrid(new Set());
  const backs = [fullGrid(changed), fullGrid(new Set())];
  const encoder = new Encoder(true);
  encoder.rowsPresent = rows;

  const diff = (back: CellGrid): number => {
    for (let y = 0; y < rows; y++) diffRow(front, back, y, encoder);
    return Buffer.byteLength(encoder.take());
  };
  const {cpu} = await time(() => {
    for (let index = 0; index < diffsPerStep; index++) diff(pick(backs, index));
  }, pace);

  const bytes = diff(backs[0]);
  const isInStep = front.words.every((word, index) => word === backs[0].words[index]);
  if (!isInStep || bytes < changed.size) throw new Error('The diff missed changed cells.');
  return {
    cpu: cpu / diffsPerStep,
    cellsPerSecond: (cells * diffsPerStep * 1e6) / cpu,
    bytes,
  };
});
