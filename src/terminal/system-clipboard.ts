import {spawn} from 'node:child_process';

type Command = readonly [program: string, ...options: string[]];
type Tool = {readonly copy: Command; readonly read: Command};

const TIMEOUT = 3000;

const powershell = (script: string): Command => [
  'powershell.exe',
  '-NoProfile',
  '-Command',
  `[Console]::InputEncoding = [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false); ${script}`,
];

function tools({platform, env}: NodeJS.Process): Tool[] {
  if (platform === 'darwin') return [{copy: ['pbcopy'], read: ['pbpaste']}];
  const found: Tool[] = [];
  if (platform === 'win32' || env.WSL_DISTRO_NAME) {
    found.push({
      copy: powershell('Set-Clipboard ([Console]::In.ReadToEnd())'),
      read: powershell('[Console]::Write((Get-Clipboard -Raw))'),
    });
  }
  if (env.WAYLAND_DISPLAY) found.push({copy: ['wl-copy'], read: ['wl-paste', '--no-newline']});
  if (env.DISPLAY) {
    const xclip = ['xclip', '-selection', 'clipboard'] as const;
    found.push(
      {copy: xclip, read: [...xclip, '-o']},
      {copy: ['xsel', '-ib'], read: ['xsel', '-ob']},
    );
  }
  return found;
}

/** A command's output, or undefined if it is missing or fails. */
function run([program, ...options]: Command, input?: string): Promise<string | undefined> {
  return new Promise(resolve => {
    // A copying tool leaves a process behind to own the selection, which would hold a pipe open.
    const output = input === undefined ? 'pipe' : 'ignore';
    const child = spawn(program, options, {stdio: ['pipe', output, 'ignore']});
    const timer = setTimeout(() => child.kill(), TIMEOUT).unref();
    let text = '';
    child.stdout?.setEncoding('utf8').on('data', (chunk: string) => {
      text += chunk;
    });
    child.stdin?.on('error', () => {}).end(input);
    child.on('error', () => resolve(undefined));
    child.on('close', status => {
      clearTimeout(timer);
      resolve(status === 0 ? text : undefined);
    });
  });
}

async function firstToWork(job: keyof Tool, input?: string): Promise<string | undefined> {
  for (const tool of tools(process)) {
    const output = await run(tool[job], input);
    if (output !== undefined) return output;
  }
  return undefined;
}

export async function copy(text: string): Promise<void> {
  await firstToWork('copy', text);
}

export const read = (): Promise<string | undefined> => firstToWork('read');
