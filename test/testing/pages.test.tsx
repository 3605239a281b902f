import {join} from 'node:path';
import {Router} from 'platen/router';
import {expect, test} from 'vitest';
import {says, withImports} from '../support/pages.js';
import {project} from '../support/project.js';
import {show} from '../support/widgets.js';

const open = files => show(<Router basePath={join(project(withImports(files)), 'pages')} />);

test('an action waits for the page that it opens, and for the one that it acts on', async () => {
  const app = open({
    'pages/index.tsx': 'export default () => <Link autoFocus href="/form">Open</Link>;',
    'pages/form.tsx': `import {TextInput} from 'platen/ui';
      export default () => <><TextInput plain autoFocus /><Link href="/user">User</Link></>;`,
    'pages/user.tsx': `export default () => useApi('/api/user').data ?? 'Loading';`,
    'api/user.ts': `export const GET = () => 'Ada';`,
  });
  await app.press('enter');
  await app.type('typed');
  expect(app.lines()).toEqual(['typed', 'User']);
  await app.click('User');
  expect(app.lines()).toEqual(['Ada']);
});

test("an action does not wait for the app's own promises", async () => {
  const app = open({
    'pages/index.tsx': 'export default () => <Link href="/slow">Open</Link>;',
    'pages/slow/index.tsx': 'export default async () => new Promise(() => {});',
    'pages/slow/loading.tsx': says('Wait'),
  });
  await app.click('Open');
  expect(app.lines()).toEqual(['Wait']);
});
