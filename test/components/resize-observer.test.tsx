import {Box, getBoundingBox, ResizeObserver, renderToString, Text} from 'platen';
import {createRef, useLayoutEffect, useRef, useState} from 'react';
import {expect, test} from 'vitest';
import {mount} from '../support/terminal.js';
import {show} from '../support/widgets.js';

function Measured() {
  const ref = useRef(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width));
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return (
    <Box ref={ref} paddingX={1}>
      <Text>width:{width}</Text>
    </Box>
  );
}

test('what the callback sets is in the first frame, and follows the window', async () => {
  const app = mount(<Measured />, {columns: 30});
  await app.waitUntilRenderFlush();
  expect(app.lines()).toEqual([' width:30']);
  expect(app.terminal.output).not.toContain('width:0');
  await app.resize(40, 10);
  expect(app.lines()).toEqual([' width:40']);
  expect(renderToString(<Measured />, {columns: 12})).toBe(' width:12');
});

test('it reports the elements that have changed, together, until it is told to stop', async () => {
  const refs = [createRef(), createRef()];
  const boxes = (...widths) =>
    widths.map((width, index) => <Box key={index} ref={refs[index]} width={width} height={1} />);
  const app = show(boxes(1, 2));
  const calls = [];
  const observer = new ResizeObserver((entries, self) => {
    expect(self).toBe(observer);
    const indexOf = target => refs.findIndex(ref => ref.current === target);
    calls.push(entries.map(entry => `${indexOf(entry.target)}:${entry.contentRect.width}`));
  });
  for (const ref of [...refs, ...refs]) observer.observe(ref.current);
  await app.waitFor(() => calls.length > 0);
  app.rerender(boxes(1, 3));
  observer.unobserve(refs[1].current);
  app.rerender(boxes(4, 5));
  observer.observe(refs[1].current);
  app.rerender(boxes(4));
  observer.disconnect();
  app.rerender(boxes(6));
  expect(calls).toEqual([['0:1', '1:2'], ['1:3'], ['0:4']]);
});

test('it says what it needs', () => {
  expect(() => new ResizeObserver()).toThrow('needs a function');
  expect(() => new ResizeObserver(() => {}).observe(null)).toThrow('That is not an element.');
});

test('getBoundingBox gives the place after scrolling, and zeroes once the element has gone', () => {
  const ref = createRef();
  const app = show(
    <Box height={4} overflow="hidden" contentOffsetY={2} paddingLeft={3}>
      <Box ref={ref} marginTop={3} width={8} height={5} borderStyle="single" />
    </Box>,
  );
  const element = ref.current;
  expect(getBoundingBox(element)).toEqual({x: 3, y: 1, width: 8, height: 5});
  app.rerender(null);
  expect(getBoundingBox(element)).toEqual({x: 0, y: 0, width: 0, height: 0});
});
