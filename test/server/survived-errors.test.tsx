import {join} from 'node:path';
import {Router} from 'platen/router';
import {expect, test} from 'vitest';
import {says, withImports} from '../support/pages.js';
import {project} from '../support/project.js';
import {visit} from '../support/ssh.js';
import {startServer} from './start-server.js';

const files = {
  'pages/staff/access.ts': `export default () => { throw new Error('from /staff'); };`,
  'pages/staff/index.tsx': says('welcome'),
  'pages/caught/error.tsx': says('sorry'),
  'pages/caught/index.tsx': `export default () => { throw new Error('from /caught'); };`,
  'pages/fetches.tsx': `export default () => (useApi('/api/broken').error ? 'no data' : null);`,
  'api/broken.ts': `export const GET = () => { throw new Error('from /fetches'); };`,
  'pages/fatal.tsx': `export default () => { throw new Error('from /fatal'); };`,
};

test.each([
  ['/staff', 'Access denied'],
  ['/caught', 'sorry'],
  ['/fetches', 'no data'],
  ['/fatal', 'Something went wrong'],
])('the error behind %s is logged once, and kept from the visitor', async (command, shown) => {
  const pages = join(project(withImports(files)), 'pages');
  const server = await startServer(() => <Router basePath={pages} />);
  const visitor = await visit(server.port, {command});
  await visitor.shows(shown);
  const [{session}] = server.logged('session-start');
  expect(server.logged('error')).toMatchObject([{session, message: `from ${command}`}]);
  expect(visitor.output).not.toContain('from /');
});
