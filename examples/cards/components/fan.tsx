import {Box, type Surface} from 'platen';
import type {ReactElement} from 'react';
import {rankOf, suitOf} from '../game/cards.js';
import type {SeenCard} from '../game/view.js';
import {type CardSize, drawCard, sizes} from './card-faces.js';

type Props = {
  readonly cards: readonly SeenCard[];
  /** The most columns and rows that the cards may take. */
  readonly room: {readonly width: number; readonly height: number};
  /** Overlaps them even where there is room, to tell one hand from the next. */
  readonly isTight?: boolean;
};

const suitNames = {'♠': 'spades', '♥': 'hearts', '♦': 'diamonds', '♣': 'clubs'};

const spoken = (card: SeenCard): string =>
  card ? `${rankOf(card)} of ${suitNames[suitOf(card)]}` : 'face down';

/** A hand's cards, as large as there is room for. They lie side by side, or else overlap. */
export function Fan({cards, room, isTight = false}: Props): ReactElement {
  const gaps = Math.max(1, cards.length - 1);
  const fits = ({width, height, step}: CardSize): boolean =>
    height <= room.height && width + step * gaps <= room.width;
  const size = Object.values(sizes).find(fits) ?? sizes.tiny;
  const spread = Math.floor((room.width - size.width) / gaps);
  const step = spread > size.width && !isTight ? size.width + 1 : size.step;
  // Only the smallest cards can run out of room, and they go on to further rows.
  const perRow = Math.max(1, Math.floor((room.width - size.width) / step) + 1);

  const draw = (surface: Surface): void => {
    for (const [index, card] of cards.entries()) {
      const [left, top] = [(index % perRow) * step, Math.floor(index / perRow)];
      const isCovered = step < size.width && index < cards.length - 1;
      drawCard(
        (x, y, text, style) => surface.write(left + x, top + y, text, style),
        size,
        card,
        isCovered,
      );
    }
  };
  return (
    <Box
      width={size.width + step * (Math.min(cards.length, perRow) - 1)}
      height={size.height * Math.ceil(cards.length / perRow)}
      flexShrink={0}
      draw={draw}
      aria-label={cards.map(spoken).join(', ')}
    />
  );
}
