import {Tree} from 'platen/ui';
import {useState} from 'react';
import {expect, test, vi} from 'vitest';
import {range, show, spoken} from '../../support/widgets.js';

const node = (id, children) => ({id, label: id, children});
const items = [node('src', [node('ui', [node('表.ts'), node('b.ts')]), node('c.ts')]), node('end')];

test('guides show where each node belongs', () => {
  expect(show(<Tree items={items} defaultExpanded="all" />).lines()).toEqual([
    '❯ ▾ src',
    '  ├─▾ ui',
    '  │ ├── 表.ts',
    '  │ └── b.ts',
    '  └── c.ts',
    '    end',
  ]);
});

test('right opens and enters, and left leaves and closes', async () => {
  const onChange = vi.fn();
  const app = show(<Tree items={items} autoFocus onChange={onChange} />);
  await app.press('right', 'right', 'l', 'l', 'j', 'h');
  expect(onChange.mock.calls.map(([{id}]) => id)).toEqual(['ui', '表.ts', 'b.ts', 'ui']);
  await app.press('left');
  expect(app.lines()).toEqual(['  ▾ src', '❯ ├─▸ ui', '  └── c.ts', '    end']);
  await app.press('left', 'space');
  expect(app.lines()).toEqual(['❯ ▸ src', '    end']);
});

test('a click on the arrow or a double click opens, and Enter submits', async () => {
  const onSubmit = vi.fn();
  const app = show(<Tree items={items} onSubmit={onSubmit} />);
  await app.click('▸');
  await app.doubleClick('ui');
  await app.click('b.ts');
  await app.press('enter');
  expect(onSubmit.mock.calls.map(([{id}]) => id)).toEqual(['ui', 'b.ts']);
});

test('the branches above a given node open', async () => {
  expect(show(<Tree items={items} defaultValue={{id: 'b.ts'}} />).text()).toContain('❯ │ └── b.ts');
  const app = show(<Tree items={items} value={items[1]} />);
  app.rerender(<Tree items={items} value={{id: 'c.ts'}} />);
  await app.waitFor('❯ └── c.ts');
});

test('children can be loaded when their branch opens', async () => {
  function Lazy() {
    const [children, setChildren] = useState([]);
    const load = async (_, {id}) => setChildren([node(`${await id}/x`)]);
    return <Tree items={[node('dir', children)]} onExpandedChange={load} autoFocus />;
  }
  const app = show(<Lazy />);
  await app.press('enter');
  await app.waitFor('❯ ▾ dir\n  └── dir/x');
});

test('held branches open only when their owner says so', async () => {
  const onExpandedChange = vi.fn();
  const app = show(<Tree items={items} expanded={[]} autoFocus {...{onExpandedChange}} />);
  await app.press('right');
  expect(app.lines()).toEqual(['❯ ▸ src', '    end']);
  expect(onExpandedChange.mock.calls).toEqual([[['src'], items[0]]]);
});

test('a huge tree renders only the nodes in view', async () => {
  const leaves = range(200_000).map(index => node(`n${index}`));
  const renderItem = vi.fn(({item}) => item.label);
  const app = show(<Tree items={[node('all', leaves)]} height={2} autoFocus {...{renderItem}} />);
  await app.press('right', 'end');
  expect(app.lines()[1]).toContain('❯ └── n199999');
  expect(renderItem.mock.calls.length).toBeLessThan(20);
});

test('a repeated id, as in a cycle, is refused, and an empty tree is not', () => {
  const loop = node('loop', []);
  loop.children.push(loop);
  expect(() => show(<Tree items={[loop]} defaultExpanded="all" />)).toThrow(
    'repeats the id "loop"',
  );
  expect(show(<Tree items={[]} placeholder="Empty" />).lines()).toEqual(['Empty']);
});

test('a screen reader hears levels and states in place of the guides', () => {
  expect(spoken(<Tree items={items} defaultExpanded={['src']} />).slice(0, 2)).toEqual([
    'listbox: option: (selected) (expanded) level 1: src',
    'option: level 2, collapsed: ui',
  ]);
});
