// vitest.config.ts runs this file on both of React's builds. react.test.tsx has the basics.
import {Box, measureElement, renderToString, Text} from 'platen';
import {render} from 'platen/testing';
import React, {
  Activity,
  addTransitionType,
  Component,
  createRef,
  Fragment,
  lazy,
  Profiler,
  StrictMode,
  Suspense,
  startTransition,
  use,
  useActionState,
  useDeferredValue,
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useOptimistic,
  useRef,
  useState,
  useSyncExternalStore,
  useTransition,
  ViewTransition,
} from 'react';
import {c as useMemoCache} from 'react/compiler-runtime';
import {afterEach, beforeEach, describe, expect, inject, onTestFinished, test, vi} from 'vitest';

const isDevelopment = inject('reactBuild') !== 'production';

let warnings;
beforeEach(() => {
  warnings = vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => {
  const {calls} = warnings.mock;
  warnings.mockRestore();
  expect(calls).toEqual([]);
});

function deferred() {
  let resolve;
  const promise = new Promise(done => {
    resolve = done;
  });
  return {promise, resolve};
}

const Value = ({promise}) => <Text>{use(promise)}</Text>;

class Boundary extends Component {
  state = {error: undefined};
  static getDerivedStateFromError = error => ({error});
  render() {
    const {error} = this.state;
    return error ? <Text>caught {error.message}</Text> : this.props.children;
  }
}

/** Shows `view(state)`. `set` changes the state at once, and `transition` in a transition. */
function renderState(initial, view) {
  let set;
  function Holder() {
    const [state, setState] = useState(initial);
    set = setState;
    return view(state);
  }
  const app = render(<Holder />);
  return {app, set, transition: state => startTransition(() => set(state))};
}

test('the build is the one that was asked for', () => {
  expect('_store' in <Text />).toBe(isDevelopment);
});

describe('ViewTransition', () => {
  const fading = (text, props) => (
    <ViewTransition key={text} {...props}>
      <Text>{text}</Text>
    </ViewTransition>
  );
  const updating = text => (
    <ViewTransition>
      <Text>{text}</Text>
    </ViewTransition>
  );
  const hiding = mode => <Activity mode={mode}>{fading('a')}</Activity>;
  const nesting = text => (
    <ViewTransition>
      <Box>{updating(text)}</Box>
    </ViewTransition>
  );
  const inText = text => <Text>({updating(text)})</Text>;

  test.each([
    ['an update', updating('a'), updating('b'), 'b'],
    ['an entrance', null, fading('a'), 'a'],
    ['an exit', fading('a'), <Text key="b">b</Text>, 'b'],
    ['a shared name', fading('a', {name: 'hero'}), fading('b', {name: 'hero'}), 'b'],
    ['a new order', [fading('a'), fading('b')], [fading('b'), fading('a')], 'b\na'],
    ['an Activity that appears', hiding('hidden'), hiding('visible'), 'a'],
    ['one inside another', nesting('a'), nesting('b'), 'b'],
    ['one inside text', inText('a'), inText('b'), '(b)'],
  ])('shows %s, and its reverse', async (_, before, after, expected) => {
    const {app, transition} = renderState(before, node => node);
    const first = app.text();
    transition(after);
    await expect.poll(() => app.text()).toBe(expected);
    transition(before);
    await expect.poll(() => app.text()).toBe(first);
  });

  test('shows what Suspense reveals', async () => {
    const {promise, resolve} = deferred();
    const app = render(
      <ViewTransition>
        <Suspense fallback={<Text>loading</Text>}>
          <Value promise={promise} />
        </Suspense>
      </ViewTransition>,
    );
    expect(app.text()).toBe('loading');
    resolve('ready');
    await app.waitFor('ready');
  });

  test.each([
    ['with it', ViewTransition],
    ['without it', Fragment],
  ])('effects run once, in the same order and on the new layout, %s', async (_, Wrapper) => {
    const events = [];
    function Word({word}) {
      const ref = useRef(null);
      useInsertionEffect(() => void events.push(`insertion ${word}`), [word]);
      useLayoutEffect(() => {
        events.push(`layout ${word}, ${measureElement(ref.current).width} wide`);
        return () => events.push(`undo layout ${word}`);
      }, [word]);
      useEffect(() => {
        events.push(`passive ${word}`);
        return () => events.push(`undo passive ${word}`);
      }, [word]);
      return <Box ref={ref} width={word.length} height={1} />;
    }
    const {transition} = renderState('one', word => (
      <Wrapper>
        <Word word={word} />
      </Wrapper>
    ));
    events.length = 0;
    transition('three');
    await expect.poll(() => events).toContain('passive three');
    expect(events).toEqual([
      'insertion three',
      'undo layout one',
      'layout three, 5 wide',
      'undo passive one',
      'passive three',
    ]);
  });

  test('state that a layout effect sets is in the same frame', async () => {
    function Echo({word}) {
      const [echo, setEcho] = useState(word);
      useLayoutEffect(() => setEcho(word), [word]);
      return updating(`${word} ${echo}`);
    }
    const {app, transition} = renderState('a', word => <Echo word={word} />);
    transition('b');
    await expect.poll(() => app.text(), {interval: 1}).not.toBe('a a');
    expect(app.text()).toBe('b b');
  });

  test('a throw in a layout effect reaches the boundary, and later transitions show', async () => {
    function Fragile({word}) {
      useLayoutEffect(() => {
        if (word === 'b') throw new Error(word);
      }, [word]);
      return updating(word);
    }
    const {app, transition} = renderState('a', word => (
      <Boundary key={word === 'c'}>
        <Fragile word={word} />
      </Boundary>
    ));
    transition('b');
    await app.waitFor('caught b');
    transition('c');
    await expect.poll(() => app.text()).toBe('c');
  });

  test('takes transition types, and calls no handler as nothing is animated', async () => {
    const handler = vi.fn();
    const handlers = {onEnter: handler, onExit: handler, onShare: handler, onUpdate: handler};
    const classes = {forward: 'slide', default: 'none'};
    const {app, set} = renderState('a', text => fading(text, {default: classes, ...handlers}));
    startTransition(() => {
      addTransitionType('forward');
      set('b');
    });
    await app.waitFor('b');
    expect(handler).not.toHaveBeenCalled();
  });

  test('a ref holds its name, and a string holds its children', () => {
    const ref = createRef();
    render(fading('a', {name: 'title', ref}));
    expect(ref.current).toEqual({name: 'title'});
    expect(renderToString(fading('a'))).toBe('a');
  });
});

test('a ref on a Fragment holds one object while its children come, go, move and hide', () => {
  const ref = createRef();
  const page = (words, mode = 'visible') => (
    <Fragment ref={ref}>
      <Activity mode={mode}>
        {words.map(word => (
          <Text key={word}>{word}</Text>
        ))}
      </Activity>
    </Fragment>
  );
  const app = render(page(['a', 'b']));
  const instance = ref.current;
  expect(instance).toEqual({});
  app.rerender(page(['c', 'b', 'a'], 'hidden'));
  expect(app.text()).toBe('');
  app.rerender(page(['b', 'd', 'c']));
  expect(app.lines()).toEqual(['b', 'd', 'c']);
  expect(ref.current).toBe(instance);
  app.unmount();
  expect(ref.current).toBeNull();
});

test('a hidden Activity has its effects undone, and run again when it shows', async () => {
  const events = [];
  function Child() {
    useEffect(() => {
      events.push('on');
      return () => events.push('off');
    }, []);
    return <Text>child</Text>;
  }
  const page = mode => (
    <Activity mode={mode}>
      <Child />
    </Activity>
  );
  const app = render(page('visible'));
  app.rerender(page('hidden'));
  app.rerender(page('visible'));
  await expect.poll(() => events).toEqual(['on', 'off', 'on']);
  expect(app.text()).toBe('child');
});

test('a lazy component shows once it has loaded', async () => {
  const {promise, resolve} = deferred();
  const Page = lazy(() => promise);
  const app = render(
    <Suspense fallback={<Text>loading</Text>}>
      <Page />
    </Suspense>,
  );
  expect(app.text()).toBe('loading');
  resolve({default: () => <Text>page</Text>});
  await app.waitFor('page');
});

test('a deferred value keeps its old content while the new one suspends', async () => {
  const [first, second] = [deferred(), deferred()];
  const Results = ({promise}) => (
    <Suspense fallback={<Text>loading</Text>}>
      <Value promise={useDeferredValue(promise)} />
    </Suspense>
  );
  const {app, set} = renderState({query: 'a', ...first}, ({query, promise}) => (
    <>
      <Text>{query}</Text>
      <Results promise={promise} />
    </>
  ));
  first.resolve('apples');
  await app.waitFor('a\napples');
  set({query: 'b', ...second});
  await app.waitFor('b\napples');
  second.resolve('beans');
  await app.waitFor('b\nbeans');
});

test('an action is pending and shows its optimistic value, until it has a result', async () => {
  const saving = deferred();
  function Name() {
    const [name, save, isPending] = useActionState(() => saving.promise, 'Ada');
    const [shown, setShown] = useOptimistic(name);
    const rename = () =>
      startTransition(() => {
        setShown('grace');
        save();
      });
    return (
      <Text autoFocus onPress={rename}>
        {shown}, {isPending ? 'saving' : 'saved'}
      </Text>
    );
  }
  const app = render(<Name />);
  await app.press('enter');
  expect(app.text()).toBe('grace, saving');
  saving.resolve('Grace');
  await app.waitFor('Grace, saved');
});

test('an external store updates the screen, and an effect event sees the newest props', async () => {
  const store = Object.assign(new EventTarget(), {value: 'a'});
  const subscribe = listener => {
    store.addEventListener('change', listener);
    return () => store.removeEventListener('change', listener);
  };
  const heard = [];
  function Reader({label}) {
    const onChange = useEffectEvent(() => heard.push(label));
    useEffect(() => subscribe(() => onChange()), []);
    return <Text>{useSyncExternalStore(subscribe, () => store.value)}</Text>;
  }
  const app = render(<Reader label="old" />);
  app.rerender(<Reader label="new" />);
  store.value = 'b';
  store.dispatchEvent(new Event('change'));
  await app.waitFor('b');
  expect(heard).toEqual(['new']);
});

test('ids differ between components and between roots', () => {
  const Id = () => <Text>{useId()}</Text>;
  const pair = [<Id key="a" />, <Id key="b" />];
  expect(new Set([...render(pair).lines(), ...render(pair).lines()]).size).toBe(4);
});

test('a ref can be an imperative handle, or a function with a cleanup', () => {
  const handle = createRef();
  const events = [];
  const watch = element => {
    events.push(element.nodeName);
    return () => events.push('cleanup');
  };
  function Field({ref}) {
    useImperativeHandle(ref, () => ({kind: 'field'}));
    return <Box ref={watch} />;
  }
  const app = render(<Field ref={handle} />);
  expect(handle.current).toEqual({kind: 'field'});
  app.unmount();
  expect(events).toEqual(['ink-box', 'cleanup']);
});

test("React Compiler's cache lasts between renders", () => {
  function Compiled({word}) {
    const cache = useMemoCache(1);
    if (cache[0] === Symbol.for('react.memo_cache_sentinel')) cache[0] = word;
    return <Text>{`${cache[0]} ${word}`}</Text>;
  }
  const app = render(<Compiled word="a" />);
  app.rerender(<Compiled word="b" />);
  expect(app.text()).toBe('a b');
});

test('Profiler reports each commit, in development only', () => {
  const reports = [];
  const onRender = (id, phase, duration) => reports.push([id, phase, duration >= 0]);
  const page = word => (
    <Profiler id="page" onRender={onRender}>
      <Text>{word}</Text>
    </Profiler>
  );
  const app = render(page('a'));
  app.rerender(page('b'));
  expect(app.text()).toBe('b');
  const expected = ['mount', 'update'].map(phase => ['page', phase, true]);
  expect(reports).toEqual(isDevelopment ? expected : []);
});

test('StrictMode doubles renders, and effects after the first commit, in development only', () => {
  const events = [];
  function Child() {
    events.push('render');
    useEffect(() => {
      events.push('on');
      return () => events.push('off');
    }, []);
    return <Text>child</Text>;
  }
  const page = key => (
    <StrictMode>
      <Child key={key} />
    </StrictMode>
  );
  const app = render(page('first'));
  expect(events.splice(0).join(' ')).toBe(isDevelopment ? 'render render on' : 'render on');
  app.rerender(page('second'));
  expect(events.join(' ')).toBe(isDevelopment ? 'render render off on off on' : 'render off on');
  expect(app.text()).toBe('child');
});

test.runIf(isDevelopment)('act finishes the transitions that it starts', async () => {
  const {app, transition} = renderState('a', word => <Text>{word}</Text>);
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  onTestFinished(() => vi.unstubAllGlobals());
  await React.act(async () => transition('b'));
  expect(app.text()).toBe('b');
});

test.runIf(isDevelopment)(
  'act goes on with a render that paused, in the same contexts',
  async () => {
    const Word = React.createContext('default');
    const Late = ({promise}) => <Text>{`${use(promise)} ${use(Word)}`}</Text>;
    const {app, transition} = renderState(undefined, promise => (
      <Word value="provided">{promise && <Late promise={promise} />}</Word>
    ));
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
    onTestFinished(() => vi.unstubAllGlobals());
    await React.act(async () => transition(Promise.resolve('late')));
    expect(app.text()).toBe('late provided');
  },
);

test.runIf(isDevelopment)('roots that follow one another give a warning once', () => {
  warnings.mockImplementation(() => {});
  const Repeated = () => [<Text>a</Text>, <Text>b</Text>];
  for (const _ of [1, 2, 3]) render(<Repeated />).unmount();
  expect(warnings).toHaveBeenCalledTimes(1);
  warnings.mockClear();
});

test('an action that outlives its root holds up no later root', async () => {
  function Stuck() {
    const [, start] = useTransition();
    useEffect(() => start(() => new Promise(() => {})), []);
    return null;
  }
  const stuck = render(<Stuck />);
  await stuck.press();
  stuck.unmount();
  const {app, transition} = renderState('a', word => <Text>{word}</Text>);
  transition('b');
  await app.waitFor('b');
});

test.runIf(isDevelopment)("React's warnings are given, with the JSX that led to them", () => {
  let owners;
  warnings.mockImplementation(() => {
    owners = React.captureOwnerStack();
  });
  const Unkeyed = () => <Box>{[<Text>a</Text>, <Text>b</Text>]}</Box>;
  render(<Unkeyed />);
  expect(warnings.mock.calls[0][0]).toContain('unique "key"');
  expect(owners).toContain('Unkeyed');
  warnings.mockClear();
});
