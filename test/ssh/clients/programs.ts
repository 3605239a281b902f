// Other people's SSH clients, behind one interface. Each logs in as ada, on loopback.
import {execFileSync, spawnSync} from 'node:child_process';
import {existsSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {startProgram} from '../../server/processes.js';
import {runInPty} from '../../support/command.js';
import {lacks, lacksWorking} from '../../support/programs.js';
import {host, scratchFolder, sshOptions} from '../../support/ssh.js';

type Visit = {
  host: string;
  port: number;
  /** The host key's. */
  fingerprint: string;
  /** From `keygen` or `certify`, in the order to try them in. */
  keys: {path: string; line: string; certificate?: string}[];
  password?: string;
  /** Whether to open a shell and send it a typed line, or to run the command `/`. */
  terminal: boolean;
  /** For a client with a command line. */
  flags: string[];
};

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const ending = ({terminal}: Visit) => [`ada@${host}`, ...(terminal ? [] : ['/'])];

/** `command` gives variables and then a command line, as `env` takes them. */
function client(name: string, isMissing: boolean, command: (visit: Visit) => string[]) {
  function prepare({port, fingerprint}, options, terminal) {
    const home = scratchFolder();
    const visit = {host, port, fingerprint, keys: [], flags: [], terminal, ...options};
    // Nothing of the user's own is in reach: no agent, keys or known hosts.
    const variables = [`HOME=${home}`, `PATH=${process.env.PATH}`, 'TERM=xterm'];
    return [home, ['env', '-i', ...variables, ...command(visit)]];
  }
  return {
    name,
    isMissing: isMissing || lacks('ssh-keygen'),
    async print(server, options) {
      const [cwd, [program, ...args]] = prepare(server, options, false);
      const running = startProgram(program, args, {cwd});
      const status = await running.exited;
      return {status, stdout: running.stdout, stderr: running.stderr};
    },
    open: (server, options) => runInPty(...prepare(server, options, true), {columns: 91, rows: 31}),
  };
}

function askpass(password: string) {
  const path = join(scratchFolder(), 'askpass');
  writeFileSync(path, `#!/bin/sh\necho '${password}'\n`, {mode: 0o700});
  return [`SSH_ASKPASS=${path}`, 'SSH_ASKPASS_REQUIRE=force'];
}

const opensshAt = (program: string) => (visit: Visit) => [
  ...(visit.password ? askpass(visit.password) : []),
  ...[program, ...visit.flags, ...sshOptions(visit.port, visit.keys[0]?.path)],
  ...visit.keys.slice(1).flatMap(({path}) => ['-i', path]),
  ...ending(visit),
];

export const openssh = client('OpenSSH', lacks('ssh'), opensshAt('ssh'));

/** Where .ci/run puts it. */
const installed = here('../../../node_modules/.cache/openssh/bin/ssh');
const newSsh = process.env.NEW_OPENSSH || (existsSync(installed) ? installed : 'ssh');

export const newOpenssh = client(
  'OpenSSH 10',
  // The option came with the warning, in 10.1.
  lacksWorking('OpenSSH 10.1 or later, as ssh or as $NEW_OPENSSH', [
    ...[newSsh, '-F', '/dev/null', '-G', '-o', 'WarnWeakCrypto=yes', host],
  ]),
  opensshAt(newSsh),
);

export const dbclient = client('dbclient', lacks('dbclient', 'dropbearconvert'), visit => [
  ...(visit.password ? [`DROPBEAR_PASSWORD=${visit.password}`] : []),
  ...['dbclient', '-y', '-y', '-p', `${visit.port}`, ...visit.flags],
  ...visit.keys.flatMap(({path}) => {
    execFileSync('dropbearconvert', ['openssh', 'dropbear', path, `${path}.db`], {stdio: 'pipe'});
    return ['-i', `${path}.db`];
  }),
  ...ending(visit),
]);

export const plink = client('plink', lacks('plink', 'puttygen'), visit => [
  ...['plink', '-batch', '-no-antispoof', '-P', `${visit.port}`, '-hostkey', visit.fingerprint],
  ...(visit.password ? ['-pw', visit.password] : []),
  ...visit.keys.flatMap(({path, certificate}) => {
    execFileSync('puttygen', [path, '-o', `${path}.ppk`], {
      env: {...process.env, HOME: scratchFolder()},
    });
    return ['-i', `${path}.ppk`, ...(certificate ? ['-cert', certificate] : [])];
  }),
  ...ending(visit),
]);

/** Debian's modules are for its own Python, which may not be the first on the path. */
const python = '/usr/bin/python3';

const library = (name: string, probe: string) =>
  client(name, lacksWorking(`${name} and ${python}`, [python, '-c', probe]), visit => [
    ...[python, '-W', 'ignore', here(`fixtures/with_${name}.py`), JSON.stringify(visit)],
  ]);

const loadLibssh2 = 'import ctypes; library = ctypes.CDLL("libssh2.so.1")';

export const asyncssh = library('asyncssh', 'import asyncssh');
export const paramiko = library('paramiko', 'import paramiko');
export const libssh2 = library('libssh2', loadLibssh2);

/** Before 1.11, libssh2 knows RSA only with SHA-1. */
export const libssh2HasRsaSha2 =
  spawnSync(python, ['-c', `${loadLibssh2}; assert library.libssh2_version(0x010b00)`]).status ===
  0;

export const clients = [openssh, newOpenssh, dbclient, plink, asyncssh, paramiko, libssh2];
