#!/usr/bin/env node
// React picks its mode as it loads, so nothing that imports it may be imported statically here.
import {createRequire} from 'node:module';
import {didYouMean} from '../config/suggest.js';
import {type Command, type LoadApp, UsageError} from './command.js';
import {formatColumns, synopsis} from './help.js';
import {exitWith, runCommand} from './run-command.js';

type Entry = {load(): Promise<Command>; mode?: 'development' | 'production'};

const commands: Record<string, Entry> = {
  init: {load: async () => (await import('./commands/init.js')).init},
  dev: {load: async () => (await import('./commands/dev.js')).dev, mode: 'development'},
  start: {load: async () => (await import('./commands/start.js')).start, mode: 'production'},
  serve: {load: async () => (await import('./commands/serve.js')).serve, mode: 'production'},
  build: {load: async () => (await import('./commands/build.js')).build, mode: 'production'},
  routes: {load: async () => (await import('./commands/routes.js')).routes},
  try: {load: async () => (await import('./commands/demo.js')).tryTour, mode: 'production'},
  demo: {load: async () => (await import('./commands/demo.js')).demo, mode: 'production'},
};

async function main([name = '--help', ...args]: string[]): Promise<number> {
  if (name === 'help' && args[0]) return main([args[0], '--help']);
  if (['--help', '-h', 'help'].includes(name)) return print(await overview());
  if (['--version', '-v'].includes(name)) {
    return print(createRequire(import.meta.url)('platen/package.json').version);
  }
  const entry = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!entry) {
    const [kind, known] = name.startsWith('-')
      ? ['flag', ['--help', '--version']]
      : ['command', Object.keys(commands)];
    const advice = `${didYouMean(name, known)}\nRun \`platen --help\` for the commands.`;
    throw new UsageError(`Unknown ${kind} "${name}".${advice}`);
  }
  if (entry.mode) process.env.NODE_ENV = entry.mode;
  return runCommand(`platen ${name}`, await entry.load(), args, loadWorkingFolder);
}

const loadWorkingFolder: LoadApp = async options =>
  (await import('./load-app.js')).loadApp(process.cwd(), options);

async function overview(): Promise<string> {
  const rows = Object.entries(commands).map(async ([name, {load}]) => {
    const command = await load();
    return [synopsis(name, command), command.summary];
  });
  return `Usage: platen <command> [flags]

Commands:
${formatColumns(await Promise.all(rows))}

Every command has --help. \`platen --version\` prints the version.`;
}

function print(text: string): number {
  console.log(text);
  return 0;
}

void exitWith(main(process.argv.slice(2)));
