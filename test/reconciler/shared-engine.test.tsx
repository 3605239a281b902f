// What roots share is where one could damage another.
import {Box, renderToString, Text} from 'platen';
import {memo} from 'react';
import {expect, test} from 'vitest';
import {links, sweepCount} from '../../layout/text/interned.js';
import {YogaBox} from '../../layout/yoga-box.js';
import {mount} from '../support/terminal.js';

const link = (path, text = 'link') => `\x1b]8;;https://example.com/${path}\x07${text}\x1b]8;;\x07`;

test.each([false, null, '', 0, 'sideways', 7])('wrap={%j} wraps as the default does', wrap => {
  for (let round = 0; round < 40; round++) {
    for (const flexWrap of ['nowrap', 'wrap']) {
      const page = (
        <Box width={9} flexWrap={flexWrap}>
          <Text wrap={wrap}>some words here</Text>
        </Box>
      );
      expect(renderToString(page)).toBe('some\nwords\nhere');
    }
  }
});

test('a throw while measuring comes out of the layout, and never through WebAssembly', () => {
  const leaf = YogaBox.acquire(undefined, () => {
    throw new Error('cannot measure');
  });
  for (let round = 0; round < 2000; round++) {
    leaf.markDirty();
    expect(() => leaf.calculate(undefined, undefined)).toThrow('cannot measure');
  }
  leaf.release();
  const page = (
    <Box flexWrap="wrap">
      <Text>fine</Text>
    </Box>
  );
  expect(renderToString(page)).toBe('fine');
});

test('with 17,000 links mounted, a tick is as small as ever, and other roots redraw nothing', () => {
  const Links = memo(() => (
    <Box flexDirection="column" flexShrink={0}>
      {Array.from({length: 17_000}, (_, index) => (
        <Text key={index}>{link(`${'section/'.repeat(10)}${index}`)}</Text>
      ))}
    </Box>
  ));
  const page = (tick, rest) => (
    <Box flexDirection="column" overflow="hidden" height={10}>
      <Box flexShrink={0}>
        <Text>tick {tick}</Text>
      </Box>
      {rest}
    </Box>
  );
  const greeting = (
    <Text>
      e{'\u0301'} {link('other')}
    </Text>
  );
  const other = mount(page(0, greeting), {fullscreen: true});
  const before = sweepCount();
  const app = mount(page(0, <Links />), {fullscreen: true});
  for (let tick = 1; tick < 10; tick++) {
    for (const [root, rest] of [
      [app, <Links key="links" />],
      [other, greeting],
    ]) {
      if (tick === 1) root.rerender(page(0, rest));
      root.terminal.writes.length = 0;
      root.rerender(page(tick, rest));
      expect(root.terminal.output.length).toBeLessThan(12);
    }
  }
  expect(sweepCount() - before).toBe(1);
  expect(other.lines().slice(0, 2)).toEqual(['tick 9', 'e\u0301 link']);
});

test('links that no root shows any more are let go, and the others keep their addresses', () => {
  const page = mark => (
    <Box borderStyle={{top: 'e\u0301'}}>
      <Text color={mark}>{link('kept', 'o\u0302')}</Text>
    </Box>
  );
  const app = mount(page('red'), {columns: 5});
  const lines = app.lines();
  for (let index = 0; index < 1200; index++)
    renderToString(<Text>{link(`${index}/${'x'.repeat(4000)}`)}</Text>);
  expect(links.bytes).toBeLessThan(8 * 1024 * 1024);
  app.terminal.writes.length = 0;
  app.rerender(page('green'));
  expect(app.terminal.output).toContain('example.com/kept');
  expect(app.lines()).toEqual(lines);
});
