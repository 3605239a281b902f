import {expect, test} from 'vitest';
import {platenInPty} from '../support/command.js';
import {says, withImports} from '../support/pages.js';
import {project} from '../support/project.js';
import {connect, exec, freePort, visit} from '../support/ssh.js';

async function host(files, ...command) {
  const port = await freePort();
  await platenInPty(project(withImports(files)), ...command, '--port', `${port}`).shows('ssh -p');
  return port;
}

test('each visitor has their own history, language, guards and API calls', async () => {
  const port = await host(
    {
      'pages/index.tsx': `export default () => {
        const [who, setWho] = useState('nobody');
        return <Box flexDirection="column">
          <Text autoFocus onPress={() => callApi('/api/me').then(setWho)}>I am {who}</Text>
          <Link href="/staff" />
        </Box>;
      };`,
      'pages/staff/access.ts': `export default (_, {session}) => { if (session.user !== 'ada') throw new Error('hush'); };`,
      'pages/staff/page.tsx': says('welcome'),
      'pages/staff/page.it.tsx': says('benvenuta'),
      'api/me.ts': `import {getSession} from 'platen/ssh';
        export const GET = async (_, {session}) => { await null; return session.user + '=' + getSession().user; };`,
    },
    'serve',
  );
  const ada = await visit(port, {username: 'ada', env: {LANG: 'it_IT.UTF-8'}});
  const bob = await visit(port, {username: 'bob'});
  for (const visitor of [ada, bob]) await visitor.shows('I am nobody');
  for (const visitor of [ada, bob]) visitor.type('\r');
  await ada.shows('I am ada=ada');
  await bob.shows('I am bob=bob');
  for (const visitor of [ada, bob]) visitor.type('\t\r');
  await ada.shows('benvenuta');
  await bob.shows('Access denied: /staff');
  expect(bob.output).not.toContain('hush');
});

test('a page that throws ends its own session with 1, and nothing else', async () => {
  const port = await host(
    {'pages/index.tsx': says('fine'), 'pages/bad.tsx': 'export default () => null.x;'},
    'serve',
  );
  expect(await (await visit(port, {command: '/bad'})).status).toBe(1);
  expect(await exec(await connect(port), '/')).toMatchObject({status: 0, stdout: 'fine\n'});
});

test('demo --ssh hosts an example', async () => {
  const visitor = await visit(await host({}, 'demo', 'tour', '--ssh'));
  await visitor.shows('Platen');
});
