// PuTTY brightens bold text after it has swapped the colours, which turns black on a colour into grey.
import {ScrollView, Text} from 'platen';
import {Badge, Button, Collapsible, Markdown, Table, Tabs, Tree} from 'platen/ui';
import {expect, test} from 'vitest';
import {show} from '../../support/widgets.js';

function expectReadable(app) {
  const inverse = app
    .cells()
    .flat()
    .filter(cell => cell.inverse);
  expect(inverse).not.toEqual([]);
  expect(inverse.filter(cell => cell.bold)).toEqual([]);
}

test.each([
  [
    'a button',
    <Button key="" variant="primary">
      <Text bold>OK</Text>
    </Button>,
  ],
  [
    'a badge in bold text',
    <Text key="" bold>
      <Badge>new</Badge>
    </Text>,
  ],
  [
    'a collapsible',
    <Collapsible key="" title="More">
      text
    </Collapsible>,
  ],
  ['a tab', <Tabs key="" tabs={[{value: 'a', label: 'One'}]} />],
  ['a row of a table', <Table key="" columns={[{key: 'name'}]} rows={[{name: 'Ada'}]} />],
  ['a node of a tree', <Tree key="" items={[{id: 'a', label: 'src'}]} />],
  [
    'a link in a heading',
    <Markdown key="" onLinkPress={() => {}}>
      ### [home](https://example.com)
    </Markdown>,
  ],
])('%s is not bold while it is inverse', async (_name, widget) => {
  const app = show(widget);
  await app.press('tab');
  expectReadable(app);
});

test('nor is bold text that is selected', async () => {
  const app = show(
    <ScrollView>
      <Text bold>some words</Text>
    </ScrollView>,
  );
  await app.drag('some', 'words');
  expectReadable(app);
});

test("an app's own bold inverse text stays as it is written", () => {
  expect(
    show(
      <Text bold inverse>
        a
      </Text>,
    ).cell('a'),
  ).toEqual({text: 'a', bold: true, inverse: true});
});
