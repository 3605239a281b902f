import {join} from 'node:path';
import {ApiError, callApi, Router} from 'platen/router';
import {render} from 'platen/testing';
import {describe, expect, onTestFinished, test} from 'vitest';
import {ErrorLogContext} from '../../src/router/launch.js';
import {openPages, says, withImports} from '../support/pages.js';
import {project} from '../support/project.js';

const answers = text => `export const GET = (_, {params}) => ({from: '${text}', ...params});`;

async function open(files) {
  const app = openPages({...files, 'pages/index.tsx': says('home')});
  await app.shows('home');
  return app;
}

const failureOf = (...request) => callApi(...request).then(expect.fail, error => error);

describe('a path', () => {
  const files = {
    'api/users/index.ts': answers('list'),
    'api/users/[id].ts': answers('user'),
    'api/users/export.ts': answers('export'),
    'api/files/[...path].ts': answers('file'),
    'api/tags/[[...tags]].ts': answers('tags'),
    'api/admin/secret.ts': answers('secret'),
  };

  test.each([
    ['/api/users/../admin/secret'],
    ['/api/users/%2e%2E/admin/secret'],
    ['/api/users/.%2e/admin/secret'],
    ['/api/users/.'],
    ['../api/admin/secret'],
    ['/api/users/[id]', {id: '..'}],
    ['/api/users/[id]', {id: '.'}],
    ['/api/users/[id]', {id: ''}],
    ['/api/users/[id]', {id: '\ud800'}],
    ['/api/users/a\udc00'],
    ['/api/files/[...path]', {path: ['a', '\ud83d']}],
    ['/api/files/[...path]', {path: ['..', 'admin', 'secret']}],
  ])('%s with %j is refused', async (path, params) => {
    await open(files);
    expect(await failureOf(path, {params})).toMatchObject({name: 'ApiError', status: 400});
  });

  test.each([
    '../admin/secret',
    '%2e%2e',
    'a?b#c',
    '..\\admin',
    'export',
    '[id]',
    '名 前🙂',
    '...',
  ])('gives the parameter %s to its own handler, as it is', async id => {
    await open(files);
    expect(await callApi('/api/users/[id]?a=1', {params: {id}})).toEqual({from: 'user', id});
  });

  test('takes numbers and lists, and names a parameter that is missing', async () => {
    await open(files);
    const call = (path, params) => callApi(path, {params});
    expect(await call('/users/[id]', {id: 7, unused: 1})).toEqual({from: 'user', id: '7'});
    expect(await call('/files/[...path]', {path: ['a/b', 'c']})).toMatchObject({
      path: ['a/b', 'c'],
    });
    expect(await call('/tags/[[...tags]]', {})).toEqual({from: 'tags'});
    expect(await call('/[kind]/secret', {kind: 'admin'})).toEqual({from: 'secret'});
    for (const id of [undefined, null, {}, ['a', 'b']]) {
      await expect(call('/users/[id]', {id})).rejects.toThrow('a string or a number as params.id');
    }
  });
});

describe('access.ts in api/', () => {
  test('guards what is beneath it, outermost first, before that code loads', async () => {
    const guard = (name, verdict) => `export default (path, {params, method}) => {
      probe.log.push(['${name}', method, path, params.org].join(' '));
      return ${verdict};
    };`;
    const {probe} = await open({
      'api/access.ts': guard('outer', 'undefined'),
      'api/orgs/[org]/access.ts': guard('inner', `params.org === 'ours' ? undefined : '/login'`),
      'api/orgs/[org]/(reports)/sales.ts': `probe.log.push('loaded'); ${answers('sales')}`,
    });
    for (const name of ['sales', 'missing']) {
      const path = `/api/orgs/theirs/${name}`;
      expect(await failureOf(path)).toMatchObject({status: 403});
      expect(probe.log.splice(0)).toEqual([`outer GET ${path} theirs`, `inner GET ${path} theirs`]);
    }
    expect(await callApi('/api/orgs/ours/sales')).toEqual({from: 'sales', org: 'ours'});
  });

  test.each([
    ['export default () => { throw new Error("no"); };', {status: 403}],
    ['export default () => redirect("/login");', {status: 403}],
    ['export default () => notFound();', {status: 404}],
    ['export default () => new Response("Pay up", {status: 402});', {status: 402, data: 'Pay up'}],
    ['export default () => false;', {message: expect.stringContaining('returned false')}],
    ['export const access = () => {};', {message: expect.stringContaining('guard nothing')}],
    ['throw new Error("at load");', {message: 'at load'}],
  ])('%s lets nothing through', async (source, failure) => {
    await open({'api/(staff)/access.ts': source, 'api/(staff)/pay.ts': answers('pay')});
    expect(await failureOf('/api/pay')).toMatchObject(failure);
  });

  test('covers a catch-all beside it, but no neighbour of its folder, and takes no path', async () => {
    await open({
      'api/files/[...path]/access.ts': `export default () => '/';`,
      'api/files/[...path]/route.ts': answers('file'),
      'api/files-public.ts': answers('public'),
      'api/words/access.ts': 'export default () => {};',
      'api/words/[word].ts': answers('word'),
    });
    expect(await failureOf('/api/files/a/b')).toMatchObject({status: 403});
    expect(await callApi('/api/files-public')).toEqual({from: 'public'});
    expect(await callApi('/api/words/access')).toEqual({from: 'word', word: 'access'});
  });

  test('with no default export, is a handler or a plain module', async () => {
    await open({
      'api/access.ts': answers('access'),
      'api/users/access.ts': 'export const isAdmin = () => true;',
      'api/users/[id].ts': answers('user'),
    });
    expect(await callApi('/api/access')).toEqual({from: 'access'});
    expect(await callApi('/api/users/1')).toEqual({from: 'user', id: '1'});
  });
});

describe('a remote visitor', () => {
  /** The error that a page gets, and those that the server would log. */
  async function callAsVisitor(files) {
    const page = `export default () => {
      const {error} = useApi('/api/x');
      globalThis.apiError = error;
      return error ? 'failed' : null;
    };`;
    const pages = join(project(withImports({...files, 'pages/index.tsx': page})), 'pages');
    const logged = [];
    const app = render(
      <ErrorLogContext value={error => logged.push(error)}>
        <Router basePath={pages} />
      </ErrorLogContext>,
      {session: {id: 'abc123', isRemote: true}},
    );
    onTestFinished(() => app.unmount());
    await app.waitFor('failed');
    return {error: globalThis.apiError, logged};
  }

  test.each([
    ['throws', `export const GET = () => { throw new Error('hunter2'); };`],
    ['rejects with text', `export const GET = () => Promise.reject('hunter2');`],
    ['throws as it loads', `throw new Error('hunter2');`],
    ['does not compile', `import 'hunter2';`],
    [
      'gives what JSON cannot hold',
      `export const GET = () => ({toJSON() { throw new Error('hunter2'); }});`,
    ],
    [
      'gives broken JSON',
      `export const GET = () => new Response('hunter2', {headers: {'content-type': 'application/json'}});`,
    ],
  ])('gets only an id when a handler %s', async (_name, source) => {
    const {error, logged} = await callAsVisitor({'api/x.ts': source});
    expect(error).toBeInstanceOf(ApiError);
    expect({...error, message: error.message, cause: error.cause}).toEqual({
      name: 'ApiError',
      status: 500,
      message: 'Something went wrong (session abc123).',
    });
    expect(logged.map(String)).toEqual([expect.stringContaining('hunter2')]);
  });

  test.each([
    ['returns', `() => new Response('Name taken', {status: 409})`],
    ['throws', `() => { throw Response.json({error: 'Name taken'}, {status: 409}); }`],
  ])('is shown a Response that a handler %s', async (_name, handler) => {
    const {error, logged} = await callAsVisitor({'api/x.ts': `export const GET = ${handler};`});
    expect([error.message, error.status, logged]).toEqual(['Name taken', 409, []]);
  });

  test.each([
    [403, {'api/access.ts': `export default () => { throw new Error('hunter2'); };`}],
    [404, {}],
    [405, {'api/x.ts': 'export const PUT = () => {};'}],
  ])('is told nothing of the files behind a %i', async (status, files) => {
    expect((await callAsVisitor(files)).error.message).toBe(`GET /api/x failed with ${status}`);
  });
});
