import {Box, FocusScope, focusElement, Overlay, Text, useFocus, useHotkey} from 'platen';
import {Button, CommandPalette, Dialog, Toaster, useToast} from 'platen/ui';
import {createRef, useLayoutEffect, useRef} from 'react';
import {beforeEach, describe, expect, test} from 'vitest';
import {modals} from '../support/modals.js';
import {show} from '../support/widgets.js';

let ran = [];
beforeEach(() => {
  ran = [];
});

const size = {columns: 40, rows: 11};
const kinds = Object.keys(modals);
const button = (name, props) => (
  <Button onPress={() => ran.push(name)} {...props}>
    {name}
  </Button>
);

function Key({keys, name = keys, children, ...options}) {
  useHotkey(keys, () => ran.push(name), options);
  return children;
}

/** Renders a page, presses Enter, and gives the buttons that show and the one that was pressed. */
async function enterOn(app, page) {
  app.rerender(page);
  await app.press('enter');
  return `${app.text().match(/\w+(?= [\]❮])/g)} -> ${ran.splice(0)}`;
}

describe.each(kinds.flatMap(a => kinds.map(b => [a, b])))('%s and %s', (first, second) => {
  const [A, B] = [modals[first], modals[second]];
  const page = (open, [a, b] = []) => (
    <>
      {button('page', {autoFocus: true})}
      {open.includes('a') && <A zIndex={a}>{button('a')}</A>}
      {open.includes('b') && <B zIndex={b}>{button('b')}</B>}
    </>
  );

  test('the last to open shows and gets Enter, and focus returns though they close out of turn', async () => {
    const app = show(page(''), size);
    const seen = [];
    for (const open of ['b', 'ab', 'a', 'ab', 'a', '']) seen.push(await enterOn(app, page(open)));
    expect(seen).toEqual([...'baaba'].map(top => `page,${top} -> ${top}`).concat('page -> page'));
  });

  test('a zIndex decides focus as it does painting, also when it changes', async () => {
    const app = show(page('a', [7, 5]), size);
    expect(await enterOn(app, page('ab', [7, 5]))).toBe('page,a -> a');
    expect(await enterOn(app, page('ab', [7, 9]))).toBe('page,b -> b');
  });

  test('one inside the other is on top, with the other’s hotkeys off', async () => {
    const nested = (
      <A>
        <Key keys="x">{button('a')}</Key>
        <B>{button('b')}</B>
      </A>
    );
    const app = show(nested, size);
    await app.press('x');
    expect(await enterOn(app, nested)).toBe('b -> b');
  });
});

describe.each(kinds)('%s', kind => {
  const Modal = modals[kind];

  test('open at mount, turns off the page’s hotkeys, and later gives focus to its autoFocus', async () => {
    const page = (isOpen, hasLate) => (
      <Key keys="a">
        <Key keys="b" />
        {button('one')}
        {button('two', {autoFocus: true})}
        {isOpen && (
          <Modal>
            <Key keys="y" />
          </Modal>
        )}
        <Key keys="c" />
        {hasLate && <Key keys="d" />}
      </Key>
    );
    const app = show(page(true), size);
    await app.type('abcy');
    app.rerender(page(true, true));
    await app.type('d');
    expect(ran.splice(0)).toEqual(['y']);
    app.rerender(page(false, true));
    await app.type('abcdy\n');
    expect(ran).toEqual(['a', 'b', 'c', 'd', 'two']);
  });

  test('keeps the hotkeys of a component that only wraps it, ahead of newer ones outside', async () => {
    const page = hasLate => (
      <>
        <Text>page</Text>
        <Key keys={['y', 'ctrl+s']} name="confirm">
          <Modal>{button('ok')}</Modal>
        </Key>
        {hasLate && <Key keys="ctrl+s" />}
      </>
    );
    const app = show(page(false), size);
    app.rerender(page(true));
    await app.press('y', 'ctrl+s');
    expect(ran).toEqual(['confirm', 'confirm']);
  });

  test.each([true, false])(
    'has the hotkeys of its wrapper, if open at mount is %s',
    async atMount => {
      const page = (isOpen, hasText) => (
        <>
          <Text>page</Text>
          <Key keys="d">
            {hasText && <Text>more</Text>}
            {isOpen && <Modal>{button('ok')}</Modal>}
          </Key>
        </>
      );
      const app = show(page(atMount), size);
      await app.press();
      app.rerender(page(true));
      await app.press('d');
      expect(ran).toEqual(['d']);
      app.rerender(page(true, true));
      await app.press('d');
      expect(ran).toEqual(['d']);
    },
  );

  test('is over the page’s popovers and under its own, whatever their zIndex', async () => {
    function Popover({children, ...props}) {
      const anchor = useRef(null);
      return (
        <Box ref={anchor} height={1} width={30}>
          <Overlay anchor={anchor} {...props}>
            <Text>{children}</Text>
          </Overlay>
        </Box>
      );
    }
    const app = show(
      <>
        <Modal>
          <Popover>mine</Popover>
          {button('ok', {marginTop: 1})}
        </Modal>
        <Popover zIndex={300}>{`${'#'.repeat(40)}\n`.repeat(9)}</Popover>
        <Overlay width={30} height={9} />
      </>,
      size,
    );
    await app.press();
    expect(app.text()).toMatch(/mine.*\n.*❯ ok ❮/);
  });

  test('is under a toast, which can be clicked, and moves rather than hide the focus', async () => {
    const probe = {};
    function Page() {
      probe.toast = useToast();
      return <Modal>{button('ok', {marginTop: kind === 'Dialog' ? 4 : 6})}</Modal>;
    }
    const app = show(
      <Toaster>
        <Page />
      </Toaster>,
      {columns: 30, rows: 9},
    );
    probe.toast('Saved', {duration: Infinity});
    await app.waitFor('Saved');
    expect([app.find('Saved').y, app.find('❯ ok ❮').y]).toEqual([1, 6]);
    await app.click('Saved');
    expect(app.text()).not.toContain('Saved');
    expect(app.text()).toContain('❯ ok ❮');
  });

  test('and the palette go over each other in turn', async () => {
    const commands = [{label: 'Run', onPress: () => ran.push('command')}];
    const page = isOpen => (
      <>
        {isOpen && <Modal>{button('ok')}</Modal>}
        <CommandPalette commands={commands} width={30} />
      </>
    );
    const app = show(page(false), size);
    await app.press('ctrl+k');
    expect(await enterOn(app, page(true))).toBe('ok -> ok');
    await app.press('ctrl+k', 'ctrl+k');
    expect(app.text()).toContain('❯ Run');
    await app.press('enter', 'enter');
    expect(ran).toEqual(['command', 'ok']);
  });
});

test('Escape closes the dialog that shows, not the one that was mounted last', async () => {
  const page = isShown => (
    <>
      <Box display={isShown ? 'flex' : 'none'}>
        <Dialog onClose={() => ran.push('a')}>a</Dialog>
      </Box>
      <Dialog onClose={() => ran.push('b')}>b</Dialog>
    </>
  );
  const app = show(page(false), size);
  await app.press('escape');
  app.rerender(page(true));
  await app.press('escape');
  expect(ran).toEqual(['b', 'a']);
});

test('a scope that takes the place of a page turns off that page’s hotkeys', async () => {
  const page = isAsking => (
    <Key keys="d">
      {isAsking ? <FocusScope modal>{button('ok')}</FocusScope> : <Text>page</Text>}
    </Key>
  );
  const app = show(page(false), size);
  await app.press('d');
  app.rerender(page(true));
  await app.press('d');
  expect(ran).toEqual(['d']);
});

test('a scope in the page leaves the keys to a dialog that is painted over it', async () => {
  const page = hasScope => (
    <>
      {hasScope && <FocusScope modal>{button('inline')}</FocusScope>}
      <Dialog>{button('ok')}</Dialog>
    </>
  );
  expect(await enterOn(show(page(false), size), page(true))).toBe('inline,ok -> ok');
});

test('focus comes back from a dialog that moved it in an effect, or that used useFocus', async () => {
  const second = createRef();
  function Eager() {
    useLayoutEffect(() => void focusElement(second.current), []);
    return (
      <>
        {button('first')}
        <Box ref={second}>{button('second')}</Box>
      </>
    );
  }
  const Ink = () => <Text>{String(useFocus().isFocused)}</Text>;
  const page = content => (
    <>
      {button('far', {autoFocus: true})}
      {button('near')}
      {content && <Dialog height={7}>{content}</Dialog>}
    </>
  );
  const app = show(page(), size);
  for (const content of [<Eager key="eager" />, null, <Ink key="ink" />, null]) {
    app.rerender(page(content));
    await app.press('enter');
  }
  expect(ran).toEqual(['second', 'far', 'far']);
});

test('when a dialog removes what opened it, focus goes to that element’s neighbour', async () => {
  const page = (names, isOpen) => (
    <>
      {names.map(name => (
        <Box key={name}>{button(name)}</Box>
      ))}
      {isOpen && <Dialog>{button('ok')}</Dialog>}
    </>
  );
  const app = show(page([...'abcd']), size);
  await app.press('tab');
  app.rerender(page([...'abcd'], true));
  expect(await enterOn(app, page([...'bcd']))).toBe('b,c,d -> b');
});
