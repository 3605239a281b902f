// Platen's widgets as an app has them: filling a pane, beside another that follows the selection.
import {Box, Text} from 'platen';
import {List, Table} from 'platen/ui';
import {type FunctionComponent, type ReactElement, useState} from 'react';
import {hash, pick, times, usualSize} from '../scenes/scene.js';
import {latinWords, sentence} from '../scenes/words.js';
import {depthAfter} from '../sizes/trips.js';

/** Rows down, and then back. It is two screens, so about half of the keys scroll. */
export const trip = 90;

const jobs = times(1000, index => ({
  name: `job-${String(index).padStart(4, '0')}`,
  task: sentence(latinWords, 4, index),
  state: pick(['running', 'queued', 'done'], hash(index, 5)),
  seconds: hash(index, 6) % 10_000,
}));
const names = jobs.map(({name}) => name);
const notes = jobs.map((_, index) => sentence(latinWords, 30, index));

function Panes({selected, children}: {selected: number; children: ReactElement}): ReactElement {
  return (
    <Box height={usualSize.rows}>
      <Box flexDirection="column" flexGrow={1} flexBasis={0} borderStyle="round">
        {children}
      </Box>
      <Box flexDirection="column" width="30%" borderStyle="round" paddingX={1}>
        <Text bold>About {names[selected]}</Text>
        <Text>{notes[selected]}</Text>
      </Box>
    </Box>
  );
}

function ListPage(): ReactElement {
  const [selected, select] = useState(0);
  return (
    <Panes selected={selected}>
      <List items={names} onChange={(_, index) => select(index)} autoFocus />
    </Panes>
  );
}

function TablePage(): ReactElement {
  const [selected, select] = useState(0);
  return (
    <Panes selected={selected}>
      <Table rows={jobs} onChange={(_, index) => select(index)} autoFocus />
    </Panes>
  );
}

export const keyPages: Record<string, FunctionComponent> = {List: ListPage, Table: TablePage};

/** What each of the two panes must show after some keys. */
export function textsAfter(keys: number): string[] {
  const name = names[depthAfter(keys, trip)];
  return [`❯ ${name}`, `About ${name}`];
}
