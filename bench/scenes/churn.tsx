import {type Scene, usualSize} from './scene.js';
import {defineTable, expectedTable} from './table.js';

const title = 'Live prices';
const table = {rows: 45, cellWidth: 20};

export const churn: Scene = {
  size: usualSize,
  build(kit) {
    const {Box, Text} = kit;
    const Table = defineTable(kit);
    return frame => (
      <Box flexDirection="column">
        <Text bold>{title}</Text>
        <Table {...table} edition={frame} />
      </Box>
    );
  },
  expected: frame => [[{text: title, bold: true}], ...expectedTable({...table, edition: frame})],
};
