import type {Surface, TextStyle} from 'platen';
import {type Card, type Rank, rankOf, suitOf} from '../game/cards.js';
import type {SeenCard} from '../game/view.js';

export type CardSize = {
  readonly width: number;
  readonly height: number;
  /** The columns that show of a card under another. */
  readonly step: number;
};

export const sizes = {
  large: {width: 11, height: 7, step: 3},
  medium: {width: 7, height: 5, step: 3},
  small: {width: 5, height: 3, step: 4},
  tiny: {width: 3, height: 1, step: 4},
} as const satisfies Record<string, CardSize>;

const paper = {backgroundColor: '#fdfcf7'};
const edge = {...paper, color: '#8a8a8a'};
const back = {...paper, color: '#2456b3'};

/** The middle of a large card, row by row. Each `*` is the suit. */
const pips: Record<Rank, string> = {
  A: '     |     |  *  |     |     ',
  2: '  *  |     |     |     |  *  ',
  3: '  *  |     |  *  |     |  *  ',
  4: '*   *|     |     |     |*   *',
  5: '*   *|     |  *  |     |*   *',
  6: '*   *|     |*   *|     |*   *',
  7: '*   *|  *  |*   *|     |*   *',
  8: '*   *|  *  |*   *|  *  |*   *',
  9: '*   *|*   *|  *  |*   *|*   *',
  10: '*   *|* * *|     |* * *|*   *',
  J: '     | ▄▄▄ | ▜█▛ |  *  |     ',
  Q: '     |▗ ▄ ▖|▝███▘|  *  |     ',
  K: '     |▄ █ ▄|█████|  *  |     ',
};

function inkOf(card: Card): TextStyle {
  return {...paper, color: '♥♦'.includes(suitOf(card)) ? '#d01f2e' : '#111111'};
}

type Write = Surface['write'];

function drawBlank(write: Write, {width, height}: CardSize, fill: string): void {
  const inner = width - 2;
  write(0, 0, `╭${'─'.repeat(inner)}╮`, edge);
  write(0, height - 1, `╰${'─'.repeat(inner)}╯`, edge);
  for (let y = 1; y < height - 1; y++) {
    write(0, y, `│${' '.repeat(inner)}│`, edge);
    write(1, y, fill.repeat(inner), back);
  }
}

function drawFace(write: Write, size: CardSize, card: Card, isCovered: boolean): void {
  const [rank, suit, ink] = [rankOf(card), suitOf(card), inkOf(card)];
  const index = {...ink, bold: true};
  if (size === sizes.small) {
    write(1, 1, card, index);
    return;
  }
  const [right, bottom] = [size.width - 2, size.height - 2];
  if (size === sizes.large) {
    for (const [y, row] of pips[rank].split('|').entries()) {
      write(3, y + 1, row.replaceAll('*', suit), ink);
    }
  } else write(3, 2, suit, ink);
  write(1, 1, rank, index);
  write(right + 1 - rank.length, bottom, rank, index);
  if (isCovered) write(1, 2, suit, ink);
}

/** Draws a card at the origin of `write`. One that will be covered shows its suit at the edge. */
export function drawCard(write: Write, size: CardSize, card: SeenCard, isCovered: boolean): void {
  if (size === sizes.tiny) {
    write(0, 0, card?.padStart(size.width) ?? '▚▚▚', card ? inkOf(card) : back);
    return;
  }
  drawBlank(write, size, card ? ' ' : '▚');
  if (card) drawFace(write, size, card, isCovered);
}
