import {Box, measureElement, renderToString, Text, Transform, useBoxMetrics} from 'platen';
import {render} from 'platen/testing';
import {
  Activity,
  Component,
  createContext,
  createRef,
  Suspense,
  use,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  useTransition,
} from 'react';
import {expect, test} from 'vitest';
import {liveYogaNodes, MAX_DEPTH} from '../../layout/yoga-box.js';
import {mount} from '../support/terminal.js';

function deferred() {
  let resolve;
  const promise = new Promise(done => {
    resolve = done;
  });
  return {promise, resolve};
}

const Value = ({promise}) => <Text>{use(promise)}</Text>;

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = error => ({error});
  render() {
    return this.state.error ? <Text>caught: {this.state.error.message}</Text> : this.props.children;
  }
}

const nested = depth => (depth === 1 ? <Text>deep</Text> : <Box>{nested(depth - 1)}</Box>);

test('state, context and effects work, and effects are cleaned up at exit', async () => {
  const Name = createContext('');
  const events = [];
  function Greeting() {
    const [word, setWord] = useState('…');
    useEffect(() => {
      setWord('hello');
      return () => events.push('cleanup');
    }, []);
    return (
      <Text>
        {word} {useContext(Name)}
      </Text>
    );
  }
  const app = render(
    <Name value="Ada">
      <Greeting />
    </Name>,
  );
  await app.waitFor('hello Ada');
  app.unmount();
  expect(events).toEqual(['cleanup']);
});

test('Suspense shows its fallback until `use` has a value, and hides what was there', async () => {
  const [first, second] = [deferred(), deferred()];
  const page = ({promise}) => (
    <Suspense fallback={<Text>loading</Text>}>
      <Text>title</Text>
      <Value promise={promise} />
    </Suspense>
  );
  const app = render(page(first));
  expect(app.lines()).toEqual(['loading']);
  first.resolve('one');
  await app.waitFor('title\none');
  app.rerender(page(second));
  expect(app.lines()).toEqual(['loading']);
  second.resolve('two');
  await app.waitFor('title\ntwo');
});

test('a transition keeps the old screen while the new one loads', async () => {
  const next = deferred();
  function Page() {
    const [promise, setPromise] = useState();
    const [isPending, start] = useTransition();
    return (
      <Suspense fallback={<Text>loading</Text>}>
        <Text autoFocus onPress={() => start(() => setPromise(next.promise))}>
          {isPending ? 'busy' : 'idle'}
        </Text>
        {promise ? <Value promise={promise} /> : <Text>old</Text>}
      </Suspense>
    );
  }
  const app = render(<Page />);
  await app.press('enter');
  expect(app.lines()).toEqual(['busy', 'old']);
  next.resolve('new');
  await app.waitFor('idle\nnew');
});

test('Activity hides boxes and text, and keeps their state', async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    return (
      <Box onPress={() => setCount(count + 1)}>
        <Text>count {count}</Text>
      </Box>
    );
  }
  const page = mode => (
    <>
      <Activity mode={mode}>
        <Counter />
      </Activity>
      <Text>
        a
        <Activity mode={mode}>
          b<Text>c</Text>
        </Activity>
        d
      </Text>
    </>
  );
  const app = render(page('visible'));
  await app.click('count');
  app.rerender(page('hidden'));
  expect(app.lines()).toEqual(['ad']);
  app.rerender(page('visible'));
  expect(app.lines()).toEqual(['count 1', 'abcd']);
});

test.each([
  [
    <Box key="a">bare</Box>,
    'Text string "bare" must be rendered inside <Text> component. Wrap it: <Text>…</Text>.',
  ],
  [
    <Text key="b">
      <Box />
    </Text>,
    '<Box> can’t be nested inside <Text> component. Put both side by side in a <Box> instead.',
  ],
  [<div key="c" />, '<div> is not a terminal element. Use <Box> for layout and <Text> for text.'],
])(
  'a misplaced element gets an error that says what to do, which a boundary can catch',
  (node, message) => {
    expect(renderToString(<Boundary>{node}</Boundary>, {columns: 200})).toBe(`caught: ${message}`);
  },
);

test('a tree that is too deep is refused, and other roots carry on', () => {
  const other = render(<Text>before</Text>);
  expect(renderToString(nested(MAX_DEPTH))).toBe('deep');
  expect(() => renderToString(nested(MAX_DEPTH + 1))).toThrow('nested more than 256 deep');
  expect(() => renderToString(nested(2000))).toThrow('nested more than 256 deep');
  other.rerender(
    <Box borderStyle="single" width={7}>
      <Text>after</Text>
    </Box>,
  );
  expect(other.lines()[1]).toBe('│after│');
});

test('a throw in a transform or a draw function ends only its own root', () => {
  const fail = () => {
    throw new Error('mine');
  };
  expect(() => renderToString(<Transform transform={fail}>x</Transform>)).toThrow('mine');
  expect(() => renderToString(<Box height={1} draw={fail} />)).toThrow('mine');
  expect(() => renderToString(<Box borderStyle="wavy" />)).toThrow(
    'borderStyle "wavy" is not one of single',
  );
  expect(renderToString(<Text>fine</Text>)).toBe('fine');
});

test('a layout effect measures the new layout, and no frame shows the unmeasured one', () => {
  function Measured() {
    const ref = useRef(null);
    const [width, setWidth] = useState('unknown');
    useLayoutEffect(() => setWidth(measureElement(ref.current).clientWidth), []);
    return (
      <Box ref={ref} borderStyle="single">
        <Text>
          {width} {useBoxMetrics(ref).width || 'unknown'}
        </Text>
      </Box>
    );
  }
  const app = mount(<Measured />, {columns: 12});
  expect(app.lines()[1]).toBe('│10 12     │');
  expect(app.terminal.writes).toHaveLength(1);
});

test('a ref measured after its node has gone gives zeroes', () => {
  const ref = createRef();
  const app = render(<Box ref={ref} width={5} height={2} />);
  const element = ref.current;
  expect(measureElement(element).width).toBe(5);
  app.rerender(<Text>other</Text>);
  expect(Object.values(measureElement(element))).toEqual([0, 0, 0, 0, 0, 0]);
  expect(element.yogaNode).toBeUndefined();
});

test('Yoga nodes are all given back, also those of abandoned and failed renders', () => {
  const baseline = liveYogaNodes();
  const app = render(
    <Suspense
      fallback={
        <Box flexWrap="wrap">
          <Text>…</Text>
        </Box>
      }
    >
      <Box flexWrap="wrap">
        <Box />
        <Value promise={deferred().promise} />
      </Box>
    </Suspense>,
  );
  // The root, the box that wraps, and the text in it.
  expect(liveYogaNodes()).toBe(baseline + 3);
  expect(() =>
    app.rerender(
      <Box>
        <Box>
          <Text>a</Text>
        </Box>
        bare
      </Box>,
    ),
  ).toThrow('bare');
  renderToString(<Box flexWrap="wrap">{nested(20)}</Box>);
  expect(liveYogaNodes()).toBe(baseline);
});

test('renderToString works from inside a render', () => {
  const Outer = () => (
    <Text>
      [
      {renderToString(
        <Box paddingLeft={2}>
          <Text>inner</Text>
        </Box>,
      )}
      ]
    </Text>
  );
  expect(render(<Outer />).text()).toBe('[  inner]');
});
