import {Text} from 'platen';
import {Link, Router, useRouter} from 'platen/router';
import {render} from 'platen/testing';
import {List, ThemeProvider, themes} from 'platen/ui';
import {expect, test} from 'vitest';

const items = Array.from({length: 100}, (_, index) => `item ${index}`);
const row = ({item, selected}) => `${selected ? '>' : ' '} ${item}`;

function Screen() {
  const {pathname, push, back} = useRouter();
  if (pathname !== '/')
    return (
      <Text autoFocus onPress={back}>
        detail
      </Text>
    );
  return (
    <List
      autoFocus
      height={3}
      scrollbar={false}
      items={items}
      renderItem={row}
      onSubmit={() => push('/detail')}
    />
  );
}

test("going back restores a List's selection and position", async () => {
  const app = render(
    <Router>
      <Screen />
    </Router>,
  );
  await app.press('end', 'up', 'up', 'up', 'up', 'down');
  const before = app.lines();
  expect(before).toEqual(['  item 95', '> item 96', '  item 97']);
  await app.press('enter');
  await app.waitFor('detail');
  await app.press('enter');
  await app.waitFor('item');
  expect(app.lines()).toEqual(before);
});

test('a link takes its colour from the theme', () => {
  const app = render(
    <ThemeProvider theme="latte">
      <Router>
        <Link href="/a">link</Link>
      </Router>
    </ThemeProvider>,
  );
  expect(app.cell('link').color).toBe(themes.latte.colors.info);
});
