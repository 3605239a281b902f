import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {promisify} from 'node:util';
import {describe, expect, test} from 'vitest';
import {lacks} from '../support/programs.js';
import {connect, exec, host, openssh, rawSocket, scratchFolder, visit} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

test('SFTP, other subsystems and every kind of forwarding are refused', async () => {
  const {port, sockets} = await startTransport({limits: {channelsPerConnection: 10}});
  const client = await connect(port, {
    agent: join(scratchFolder(), 'agent'),
    authHandler: ['none'],
  });
  const ask = (method, ...args) => promisify(client[method]).call(client, ...args);
  const socketPath = join(scratchFolder(), 'socket');

  await expect(ask('sftp')).rejects.toThrow('Unable to start subsystem');
  await expect(ask('subsys', 'netconf')).rejects.toThrow('Unable to start subsystem');
  await expect(ask('forwardOut', host, 1, host, port)).rejects.toThrow('forwards nothing');
  await expect(ask('forwardIn', host, 0)).rejects.toThrow('Unable to bind');
  await expect(ask('exec', '/', {x11: true})).rejects.toThrow('X11');
  await expect(ask('exec', '/', {agentForward: true})).rejects.toThrow('agent forwarding');
  client.config.strictVendor = false;
  await expect(ask('openssh_forwardOutStreamLocal', socketPath)).rejects.toThrow(
    'forwards nothing',
  );
  await expect(ask('openssh_forwardInStreamLocal', socketPath)).rejects.toThrow('Unable to bind');
  expect(sockets).toHaveLength(1);
  expect(await exec(client, '/')).toMatchObject({status: 0});
});

test('a command is only ever text for the app', async () => {
  const {port, visits} = await startTransport();
  const path = join(scratchFolder(), 'proof');
  await exec(await connect(port), `touch ${path}`);
  expect(visits[0].setup.command).toBe(`touch ${path}`);
  expect(existsSync(path)).toBe(false);
});

test('only variables about the terminal and language are taken, and only as plain text', async () => {
  const {port, visits} = await startTransport();
  const env = {
    LANG: 'it_IT.UTF-8',
    COLORTERM: 'truecolor',
    LC_ALL: '\x1b[2J',
    NODE_OPTIONS: '-x',
    CI: '1',
  };
  await (await visit(port, {env, term: 'xterm'})).shows('hello');
  expect(visits[0].setup.env).toEqual({TERM: 'xterm', LANG: 'it_IT.UTF-8', COLORTERM: 'truecolor'});
});

test('signals are ignored, and Ctrl+C and Ctrl+Z are only bytes', async () => {
  const {port} = await startTransport();
  const terminal = await visit(port);
  for (const name of ['INT', 'TERM', 'KILL']) terminal.channel.signal(name);
  terminal.type('\x03\x1a');
  await expect.poll(() => terminal.output).toContain('\x03\x1a');
});

test('LF becomes CR LF on a terminal, and nowhere else', async () => {
  const app = ({output}, end) => {
    output.write('a\nb\r\n');
    output.write(Buffer.from('é\n'));
    end(0);
  };
  const {port} = await startTransport({app});
  const terminal = await visit(port);
  await terminal.status;
  expect(terminal.output).toBe('a\r\nb\r\né\r\n[restored]');
  expect((await exec(await connect(port), '/')).stdout).toBe('a\nb\r\né\n');
});

test('only modern algorithms are offered, and no version is given away', async () => {
  const {port} = await startTransport();
  const socket = await rawSocket(port);
  let offer = '';
  socket.on('data', bytes => {
    offer += bytes.toString('latin1');
  });
  socket.write('SSH-2.0-test\r\n');
  await expect.poll(() => offer).toContain('none');
  expect(offer).toMatch(/^SSH-2.0-Platen\r\n.*curve25519-sha256.*kex-strict-s/s);
  expect(offer).not.toMatch(/sha1|md5|-cbc|arcfour|group-exchange|zlib|ssh-rsa|ssh-dss/);
});

describe.skipIf(lacks('ssh'))('OpenSSH', () => {
  test.each(['chacha20-poly1305@openssh.com', 'aes256-gcm@openssh.com', 'aes128-ctr'])(
    'gets all of a long output and its status, with %s',
    async cipher => {
      const page = 'x'.repeat(3_000_000);
      const app = ({output}, end) => output.write(page) || end(7, 'Sorry.');
      const {port} = await startTransport({app});
      const {stdout, stderr, status} = await openssh(port, {
        flags: ['-C', '-c', cipher],
        command: ['/'],
      }).done;
      expect([stdout.length, status]).toEqual([page.length, 7]);
      expect(stderr).toContain('Sorry.');
    },
  );

  test('with -tt and piped input has a terminal of 80 x 24 that outlives the input', async () => {
    const {port, visits} = await startTransport();
    const {child, result} = openssh(port, {flags: ['-tt']});
    child.stdin.end('typed early');
    await expect.poll(() => result.stdout).toContain('typed early');
    expect(visits[0].output).toMatchObject({columns: 80, rows: 24});
    expect(visits[0].hasEnded).toBe(false);
  });

  test('is refused SFTP and a tunnel at once', async () => {
    const {port} = await startTransport();
    const sftp = await openssh(port, {flags: ['-s'], command: ['sftp']}).done;
    expect(sftp.stderr).toContain('subsystem request failed');
    const tunnel = await openssh(port, {flags: ['-W', `${host}:${port}`]}).done;
    expect(tunnel.stderr).toContain('This server forwards nothing.');
  });
});
