import {apart, type Block, beside, blank, bordered} from '../blocks.js';
import {percentGrid} from '../percent-grid.js';
import {hash, pick, type Scene, times, usualSize} from '../scene.js';
import {latinWords, sentence} from '../words.js';

const rowCount = 4;
const cardsPerRow = 3;
const linesPerCard = 8;
/** Leaves a width that divides by three. Renderers round a third of 160 in different ways. */
const margin = 2;
const cardWidth = (usualSize.columns - 2 * margin) / cardsPerRow;

const labels = times(rowCount * cardsPerRow * linesPerCard, id => sentence(latinWords, 2, id));

const idOf = (row: number, card: number, line: number): number =>
  (row * cardsPerRow + card) * linesPerCard + line;

/** Odd and even lines change by turns. A new figure always has a new width. */
function figure(id: number, frame: number): string {
  const edition = (frame + (id % 2)) >> 1;
  const seed = hash(edition, id);
  const least = pick(edition % 2 ? [1, 100, 10_000] : [10, 1000, 100_000], seed);
  return `${least + ((seed >>> 8) % (9 * least))}.${(seed >>> 4) % 10}`;
}

function expectedCard(row: number, card: number, frame: number): Block {
  const lines = times(linesPerCard, line => {
    const id = idOf(row, card, line);
    return apart({text: labels[id]}, {text: figure(id, frame), color: 'green'}, cardWidth - 4);
  });
  return bordered(lines, {columns: cardWidth, rows: linesPerCard + 2});
}

export const grid: Scene = {
  summary:
    'In 4 `Row`s of 3 `Col`s, each a bordered card of 8 `space-between` rows, half the figures ' +
    'change, and their widths too. Peers use percentages.',
  size: usualSize,
  build(kit) {
    const {Box, Text} = kit;
    const {Row, Col} = kit.grid ?? percentGrid(kit);
    return frame => (
      <Box flexDirection="column" paddingX={margin}>
        {times(rowCount, row => (
          <Row key={row}>
            {times(cardsPerRow, card => (
              <Col key={card} span={4} borderStyle="round" paddingX={1}>
                {times(linesPerCard, line => {
                  const id = idOf(row, card, line);
                  return (
                    <Box key={id} flexDirection="row" justifyContent="space-between">
                      <Text>{labels[id]}</Text>
                      <Text color="green">{figure(id, frame)}</Text>
                    </Box>
                  );
                })}
              </Col>
            ))}
          </Row>
        ))}
      </Box>
    );
  },
  expected: frame =>
    times(rowCount, row => beside(...times(cardsPerRow, card => expectedCard(row, card, frame))))
      .flat()
      .map(line => [blank(margin), ...line]),
};
