import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {packageRoot} from '../../compile/host.js';
import {didYouMean} from '../../config/suggest.js';
import {parseArguments} from '../arguments.js';
import {defineCommand, type LoadApp, type LoadedApp, UsageError} from '../command.js';
import {formatColumns} from '../help.js';
import {screenFlags, withScreen} from '../screen-flags.js';
import {start} from './start.js';

const examples = join(packageRoot, 'examples');

export const tryTour = defineCommand({
  ...start,
  summary: 'Take the tour',
  run: invocation => start.run({...invocation, loadApp: () => loadExample('tour')}),
});

export const demo = defineCommand({
  summary: 'Run one of the example apps, or list them',
  argument: 'name',
  passes: 'unknown',
  flags: {
    ...screenFlags,
    url: {type: 'string', value: 'path', description: 'Open this page first'},
    ssh: {type: 'boolean', description: 'Host it over SSH; takes the flags of `platen serve`'},
  },
  async run({flags, argument: name, argv}) {
    if (name === undefined) return list();
    const loadApp: LoadApp = options => loadExample(name, options);
    if (flags.ssh && flags.url)
      throw new UsageError('Over SSH, visitors choose the page: ssh -t host /path');
    // A demo may draw itself differently inline.
    const forDemo = flags.inline ? ['--inline'] : [];
    if (!flags.ssh) {
      process.argv.push(...forDemo);
      return start.run({flags, argument: flags.url, argv, loadApp});
    }

    const {serve} = await import('./serve.js');
    const given = parseArguments({...serve, passes: 'unknown'}, process.argv.slice(2));
    process.argv.splice(2, Infinity, ...given.rest, ...forDemo);
    const loadHosted: LoadApp = async options => withScreen(await loadApp(options), flags);
    return serve.run({flags: given.flags, argument: undefined, argv, loadApp: loadHosted});
  },
});

function exampleNames(): string[] {
  return readdirSync(examples)
    .filter(name => existsSync(join(examples, name, 'package.json')))
    .sort();
}

function list(): number {
  const [stray] = process.argv.slice(2);
  if (stray) throw new UsageError(`Name a demo before ${stray}.`);
  const rows = exampleNames().map(name => {
    const {description = ''} = JSON.parse(
      readFileSync(join(examples, name, 'package.json'), 'utf8'),
    );
    return [name, description];
  });
  console.log(
    `${formatColumns(rows)}\n\nRun one with \`platen demo <name>\`, or add --ssh to host it.`,
  );
  return 0;
}

async function loadExample(name: string, options?: Parameters<LoadApp>[0]): Promise<LoadedApp> {
  const names = exampleNames();
  if (!names.includes(name)) {
    const advice = didYouMean(name, names) || ` The demos are ${names.join(', ')}.`;
    throw new UsageError(`There is no demo called "${name}".${advice}`);
  }
  return (await import('../load-app.js')).loadApp(join(examples, name), options);
}
