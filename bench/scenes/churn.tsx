import {type Scene, usualSize} from './scene.js';
import {cellsOf, defineTable, expectedTable, type Sizing} from './table.js';

const title = 'Live prices';
const table = {rows: 45, cellWidth: 20};

export const churnWith = (sizing: Sizing): Scene => ({
  summary: `Every figure of a 45 x 8 table changes, and most change width. ${cellsOf[sizing]}`,
  size: usualSize,
  build(kit) {
    const {Box, Text} = kit;
    const Table = defineTable(kit, sizing);
    return frame => (
      <Box flexDirection="column">
        <Text bold>{title}</Text>
        <Table {...table} edition={frame} />
      </Box>
    );
  },
  expected: frame => [[{text: title, bold: true}], ...expectedTable({...table, edition: frame})],
});
