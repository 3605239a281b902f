import {Router} from 'platen/router';
import {render} from 'platen/testing';
import {expect, test} from 'vitest';

const pages = new URL('../pages', import.meta.url);

test('the counter counts, and the link opens a user', async () => {
  const app = render(<Router basePath={pages} />);
  await app.waitFor('Count: 0');

  await app.press('enter');
  expect(app.text()).toContain('Count: 1');

  await app.press('down', 'enter');
  await app.waitFor('User 1 is Ada Lovelace.');
  app.unmount();
});
