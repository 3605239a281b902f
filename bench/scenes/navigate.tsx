import type {ReactElement} from 'react';
import {pick, type Scene, usualSize} from './scene.js';
import {cellsOf, defineTable, expectedTable, type Sizing} from './table.js';

const rows = 45;
const pages = [
  {title: 'Orders', cellWidth: 20},
  {title: 'Invoices', cellWidth: 17},
];

export const navigateWith = (sizing: Sizing): Scene => ({
  summary: `A page of about 770 nodes replaces another, with new figures. ${cellsOf[sizing]}`,
  size: usualSize,
  build(kit) {
    const {Box, Text} = kit;
    const Table = defineTable(kit, sizing);
    // Each page is a component of its own, so React unmounts one and mounts the next.
    const components = pages.map(({title, cellWidth}) => {
      return ({visit}: {visit: number}): ReactElement => (
        <Box flexDirection="column">
          <Text bold>{title}</Text>
          <Table edition={visit} rows={rows} cellWidth={cellWidth} />
        </Box>
      );
    });
    return frame => {
      const Page = pick(components, frame);
      return (
        <Box flexDirection="column">
          <Page visit={frame} />
        </Box>
      );
    };
  },
  expected(frame) {
    const {title, cellWidth} = pick(pages, frame);
    return [[{text: title, bold: true}], ...expectedTable({edition: frame, rows, cellWidth})];
  },
});
