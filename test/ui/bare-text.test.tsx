import {Text} from 'platen';
import {Button, Card, Collapsible, Dialog, Tabs, TextInput} from 'platen/ui';
import {expect, test} from 'vitest';
import {show} from '../support/widgets.js';

const count = 3;
const content = (
  <>
    Delete {count} of <Text bold>these</Text>?<Button>Yes</Button>
  </>
);

test.each([
  ['Dialog', <Dialog key="a">{content}</Dialog>],
  ['Card', <Card key="a">{content}</Card>],
  [
    'Collapsible',
    <Collapsible key="a" title="More" defaultValue>
      {content}
    </Collapsible>,
  ],
  ['Tabs', <Tabs key="a" tabs={[{value: 'a', label: 'A', content}]} />],
])('%s takes bare text with values in it, as one paragraph', (_name, widget) => {
  const app = show(widget, {columns: 40});
  expect(app.text()).toContain('Delete 3 of these?');
  expect(app.cell('these').bold).toBe(true);
  expect(app.find('Yes').y).toBe(app.find('Delete').y + 1);
});

test('a field keeps its state when text appears above it', async () => {
  const card = note => (
    <Card>
      {note}
      <TextInput plain autoFocus />
    </Card>
  );
  const app = show(card(undefined));
  await app.type('kept');
  await app.rerender(card('Note'));
  expect(app.text()).toMatch(/Note.*\n.*kept/);
});
