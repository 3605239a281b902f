import {expect, test} from 'vitest';
import {frame, openPages, says} from '../support/pages.js';

const loaded = name => `probe.log.push('${name} loaded');`;

const admin = guard => ({
  'pages/index.tsx': says('home'),
  'pages/login.tsx': says('login'),
  'pages/admin/access.ts': `export default async (path, context) => { ${guard} };`,
  'pages/admin/layout.tsx': loaded('layout') + frame('admin'),
  'pages/admin/loading.tsx': `${loaded('loading')} export default () => null;`,
  'pages/admin/error.tsx': loaded('error') + says('error'),
  'pages/admin/not-found.tsx': loaded('not-found') + says('not found'),
  'pages/admin/users/access.ts': `${loaded('inner guard')} export default () => {};`,
  'pages/admin/users/[id].tsx': loaded('page') + says('secret'),
});

test.each([
  '/admin/users/1',
  '/%61dmin//users/1/',
  '/login/../admin/users/1',
  '/admin/no-such-page',
])('nothing beneath a guard loads when it turns %s away', async initialRoute => {
  const app = openPages(admin(`return '/login';`), {initialRoute});
  await app.shows('login');
  expect(app.probe.log).toEqual([]);
  expect(app.probe.router.canGoBack).toBe(false);
});

test('guards run outermost first, on the decoded path, with the params and session', async () => {
  const guard = 'probe.log.push([path, context.params, context.session.isRemote]);';
  const app = openPages(admin(guard), {initialRoute: '/%61dmin/./users/a%20b/?q=1'});
  await app.shows('admin', 'secret');
  expect(app.probe.log.slice(0, 2)).toEqual([
    ['/admin/users/a b', {id: 'a b'}, false],
    'inner guard loaded',
  ]);
});

test.each([
  ['back', ['/admin/users/1', '/'], router => router.back()],
  ['go', ['/admin/users/1', '/login', '/'], router => router.go(-2)],
  ['replace', ['/'], router => router.replace('/admin/users/1')],
])('%s is guarded too', async (_, initialHistory, move) => {
  const app = openPages(admin(`return '/login';`), {initialHistory});
  await app.shows('home');
  move(app.probe.router);
  await app.shows('login');
  expect(app.probe.log).toEqual([]);
});

test('a verdict is not remembered: forward and refresh ask again', async () => {
  const app = openPages(admin(`if (probe.isOut) return '/login';`), {
    initialHistory: ['/', '/admin/users/1', '/admin/users/2'],
  });
  await app.shows('admin', 'secret');
  app.probe.isOut = true;
  app.probe.router.refresh();
  await app.shows('login');
  app.probe.router.go(-2);
  await app.shows('home');
  app.probe.router.forward();
  await app.shows('login');
});

test('a throw denies', async () => {
  const app = openPages(admin(`throw new Error('staff only');`), {initialRoute: '/admin/users/1'});
  await app.shows('Access denied: /admin/users/1', 'staff only');
  expect(app.probe.log).toEqual([]);
});

test('a denial reaches an error.tsx outside the guard', async () => {
  const app = openPages(
    {
      ...admin(`throw new Error('staff only');`),
      'pages/error.tsx': 'export default ({error}) => error.message;',
    },
    {initialRoute: '/admin/users/1'},
  );
  await app.shows('staff only');
  expect(app.probe.log).toEqual([]);
});

test.each([
  [`redirect('/login');`, 'login'],
  ['notFound();', 'Page not found: /admin/users/1'],
])('a guard may call %s', async (guard, screen) => {
  await openPages(admin(guard), {initialRoute: '/admin/users/1'}).shows(screen);
});

test.each([
  ['return false;', 'pages/admin/access.ts returned false'],
  ['return (;', 'pages/admin/access.ts:1'],
  [
    `return path.endsWith('1') ? '../2' : '../1';`,
    '/admin/users/1 → /admin/users/2 → /admin/users/1',
  ],
  [`return path + '1';`, 'Redirect loop'],
])('%s is an error, and lets nobody in', async (guard, message) => {
  const app = openPages(admin(guard), {initialRoute: '/admin/users/1'});
  await expect(app.waitUntilExit()).rejects.toThrow(message);
  expect(app.probe.log).toEqual([]);
});

test('a slow guard cannot redirect, or load its page, after a later navigation', async () => {
  const app = openPages(admin('return new Promise(resolve => { probe.decide = resolve; });'));
  await app.shows('home');
  for (const verdict of ['/', undefined]) {
    app.probe.decide = undefined;
    app.probe.router.push('/admin/users/1');
    await expect.poll(() => app.probe.decide).toBeDefined();
    app.probe.router.push('/login');
    app.probe.decide(verdict);
    await app.shows('login');
  }
  app.probe.router.back();
  await app.shows('home');
  expect(app.probe.log).toEqual([]);
});
