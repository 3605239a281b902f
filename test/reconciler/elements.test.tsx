import fc from 'fast-check';
import {Box, measureElement, Overlay, Text, useBoxMetrics} from 'platen';
import {render} from 'platen/testing';
import {List} from 'platen/ui';
import {createRef, useRef, useState} from 'react';
import {expect, test} from 'vitest';
import {PLAIN} from '../../layout/text/cell-style.js';
import {shapeSpans} from '../../layout/text/shape.js';
import {SimpleLine} from '../../layout/text/simple-line.js';

test("a ref holds Ink's fields and none of the engine's", () => {
  const ref = createRef();
  render(
    <Box ref={ref} width={9}>
      <Text>
        a<Text bold>b</Text>
      </Text>
    </Box>,
  );
  const {current: element} = ref;
  const [text] = element.childNodes;
  expect(Object.keys(element)).toEqual([]);
  expect([element.nodeName, element.parentNode.nodeName, element.style.width]).toEqual([
    'ink-box',
    'ink-root',
    9,
  ]);
  expect(text.parentNode).toBe(element);
  expect(text.childNodes.map(({nodeName}) => nodeName)).toEqual(['#text', 'ink-virtual-text']);
  expect(text.childNodes[0].nodeValue).toBe('a');
});

test('childNodes is one list, which follows the children as they come, move and go', () => {
  const ref = createRef();
  const page = widths => (
    <Box ref={ref}>
      {widths.map(width => (
        <Box key={width} width={width} />
      ))}
    </Box>
  );
  const app = render(page([1, 2]));
  const {childNodes} = ref.current;
  for (const widths of [[3, 1, 4, 2], [2, 4, 3], []]) {
    app.rerender(page(widths));
    expect(childNodes.map(({style}) => style.width)).toEqual(widths);
  }
  expect(ref.current.childNodes).toBe(childNodes);
});

test('what is not an element is refused by name', () => {
  expect(() => measureElement({current: null})).toThrow('Pass what the ref of a <Box>');
});

test('an element gets a Yoga node when its ref is asked for one', () => {
  const ref = createRef();
  render(
    <Box padding={2}>
      <Box>
        <Box ref={ref} marginLeft={1} width={7} height={2} />
        <Text>x</Text>
      </Box>
    </Box>,
  );
  expect(ref.current.yogaNode.getComputedLayout()).toMatchObject({left: 1, width: 7, height: 2});
});

test('an overlay lies beside an anchor in a later overlay, from the first frame', async () => {
  const anchor = createRef();
  const app = render(
    <>
      <Overlay anchor={anchor} placement="right">
        <Text>tip</Text>
      </Overlay>
      <Overlay placement="center">
        <Text ref={anchor}>menu</Text>
      </Overlay>
    </>,
    {columns: 12, rows: 3, fullscreen: true},
  );
  expect(app.lines()[1]).toBe('    menutip');
});

test('a line that is shaped the quick way is the same as one shaped in full', () => {
  const unit = fc.constantFrom(...'ab 1█─→é\u00ad\u0301\u200d\n\t\x1b\x7f日😀'.split(''));
  const parts = fc.array(fc.string({unit, minLength: 1, maxLength: 3}), {maxLength: 3});
  let simpleCount = 0;
  fc.assert(
    fc.property(parts, fc.constantFrom(1, 2), (texts, ambiguousWidth) => {
      const spans = texts.map(text => ({text, style: PLAIN, owner: {text}}));
      const line = new SimpleLine();
      for (const {text, style, owner} of spans) line.add(text, style, owner);
      const simple = line.shape(ambiguousWidth);
      if (simple?.width) simpleCount++;
      if (simple) expect(simple).toEqual(shapeSpans(spans, ambiguousWidth));
    }),
    {seed: 1, numRuns: 2000},
  );
  expect(simpleCount).toBeGreaterThan(100);
});

test.each([
  [
    'a box that grows whenever it is measured',
    function Growing() {
      const ref = useRef(null);
      const {width} = useBoxMetrics(ref);
      return <Box ref={ref} flexShrink={0} width={Math.min(30, width + 1)} height={1} />;
    },
    'sizes were still changing',
  ],
  [
    'focus that mounts something to take it',
    function Fleeing() {
      const [count, setCount] = useState(0);
      return <Box key={count} autoFocus onFocus={() => setCount(Math.min(30, count + 1))} />;
    },
    'Focus was still moving',
  ],
  [
    'a list whose rows change height at every render',
    function Restless() {
      const items = Array.from({length: 99}, (_, index) => index);
      let [keys, passes] = [0, 0];
      // With new keys the rows render at every pass, each time with another height.
      const renderItem = ({item}) => {
        if (item === 0) passes++;
        return <Box height={passes < 90 ? [1, 5, 2][passes % 3] : 1} />;
      };
      return <List height={9} items={items} getKey={() => keys++} renderItem={renderItem} />;
    },
    '<List>: its rows kept changing height',
  ],
])('%s is reported, once', async (_, App, warning) => {
  const app = render(<App />);
  await expect.poll(() => app.printed()).toContain(warning);
  expect(app.printed().split(warning)).toHaveLength(2);
});
