import {createHash, randomInt} from 'node:crypto';

const ranks = ['A', '2', '3', '4', '5', '6', '7', '8', '9', '10', 'J', 'Q', 'K'] as const;
const suits = ['♠', '♥', '♦', '♣'] as const;

export type Rank = (typeof ranks)[number];
export type Suit = (typeof suits)[number];
export type Card = `${Rank}${Suit}`;

export const rankOf = (card: Card): Rank => card.slice(0, -1) as Rank;
export const suitOf = (card: Card): Suit => card.slice(-1) as Suit;

/** Enough that a round cannot empty the shoe, even if a full table splits every hand. */
const DECKS = 6;

/** Six decks in random order. `pick` gives a whole number below its argument. */
export function shuffledShoe(pick: (below: number) => number = randomInt): Card[] {
  const deck = suits.flatMap(suit => ranks.map((rank): Card => `${rank}${suit}`));
  const shoe = Array.from({length: DECKS}, () => deck).flat();
  for (let last = shoe.length - 1; last > 0; last--) {
    const other = pick(last + 1);
    [shoe[last], shoe[other]] = [shoe[other], shoe[last]];
  }
  return shoe;
}

/** The same shoe for the same seed, every time. */
export function seededShoe(seed: string): Card[] {
  return shuffledShoe(
    below => createHash('sha256').update(`${seed}/${below}`).digest().readUInt32BE() % below,
  );
}
