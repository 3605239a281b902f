import {ApiError, callApi} from 'platen/router';
import {expect, test} from 'vitest';
import {openPages, says} from '../support/pages.js';

const handlers = {
  'api/users/[id].ts': `export const GET = (request, {params, session}) =>
      ({id: params.id, q: new URL(request.url).searchParams.get('q'), isRemote: session.isRemote, at: new Date(0)});
    export const POST = async request => Response.json({got: await request.json()}, {status: 201});
    export const PUT = async request => new Response(request.headers.get('x-a') + await request.text());
    export const DELETE = () => {};`,
  'api/teapot.ts': `export const GET = () => Response.json({error: 'No coffee'}, {status: 418});`,
  'api/gone.ts': 'export const GET = () => notFound();',
  'api/broken.ts': `export const GET = () => { throw new RangeError('broken'); };`,
};

async function open() {
  await openPages({...handlers, 'pages/index.tsx': says('home')}).shows('home');
}

test('a handler takes a web Request, and gives a Response or a JSON value', async () => {
  await open();
  expect(await callApi('/api/users/a%20b?q=1')).toEqual({
    id: 'a b',
    q: '1',
    isRemote: false,
    at: '1970-01-01T00:00:00.000Z',
  });
  expect(await callApi('/users/1', {body: {n: 1}})).toEqual({got: {n: 1}});
  expect(await callApi('/users/1', {method: 'put', body: 'b', headers: {'x-a': 'a'}})).toBe('ab');
  expect(await callApi('/users/1', {method: 'DELETE'})).toBeUndefined();
});

test.each([
  ['/api/teapot', 'GET', 418, /^No coffee$/],
  ['/api/gone', 'GET', 404, /failed with 404/],
  ['/api/pages/index', 'GET', 404, 'no file in api/ matches'],
  ['/api/../pages/index', 'GET', 400, 'cannot have ".."'],
  ['/api/teapot', 'POST', 405, 'api/teapot.ts exports no POST'],
])('%s %s rejects with %i', async (path, method, status, message) => {
  await open();
  const error = await callApi(path, {method}).catch(error => error);
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toMatchObject({status, message: expect.stringMatching(message)});
});

test("a handler's own error comes through as it is", async () => {
  await open();
  await expect(callApi('/api/broken')).rejects.toThrow(RangeError);
});

test('an async page and a guard can call a handler', async () => {
  const app = openPages({
    ...handlers,
    'pages/access.ts': `export default async path => path === '/' ? '/' + (await callApi('/users/7')).id : undefined;`,
    'pages/[id].tsx': `export default async ({params}) => 'user ' + (await callApi('/users/' + params.id)).id;`,
  });
  await app.shows('user 7');
});

test('useApi gives loading, data, error and refetch, and drops an answer that comes late', async () => {
  const app = openPages({
    'api/[key].ts': `export const GET = (request, {params}) =>
      new Promise((resolve, reject) => probe.log.push({key: params.key, resolve, reject, request}));`,
    'pages/index.tsx': `export default () => {
      const [path, setPath] = useState(null);
      const {data, error, loading, refetch} = useApi(path);
      Object.assign(probe, {setPath, refetch});
      return JSON.stringify({data, error: error?.message, loading});
    };`,
  });
  const request = async count => {
    await expect.poll(() => app.probe.log.length).toBe(count);
    return app.probe.log.at(-1);
  };
  await app.shows('{"loading":false}');
  app.probe.setPath('/a');
  const stale = await request(1);
  await app.shows('{"loading":true}');
  app.probe.setPath('/b');
  (await request(2)).resolve('b');
  await app.shows('{"data":"b","loading":false}');
  expect(stale.request.signal.aborted).toBe(true);
  stale.resolve('a');

  app.probe.refetch();
  await app.shows('{"data":"b","loading":true}');
  (await request(3)).reject(new Error('down'));
  await app.shows('{"data":"b","error":"down","loading":false}');
  app.probe.router.refresh();
  (await request(4)).resolve('again');
  await app.shows('{"data":"again","loading":false}');
});
