// Follows each recipe in docs/from-ink.md, in an app that has been installed with Ink.
import {cpSync, mkdtempSync, readFileSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {basename, join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {afterAll, beforeAll, expect, test} from 'vitest';
import {run} from '../support/command.js';
import {packPlaten, quickNpm} from '../support/pack.js';
import {project, writeFiles} from '../support/project.js';
import {codeUnder} from './support/recipes.js';

const here = path => fileURLToPath(new URL(path, import.meta.url));
const tool = path => [process.execPath, here(`node_modules/${path}`)];
const node = [process.execPath];
const yarn4 = tool('yarn-4/bin/yarn.js');

const managers = [
  {name: 'npm', recipe: 'npm', install: ['npm', 'install'], env: quickNpm},
  {name: 'pnpm 10', recipe: 'pnpm', install: [...tool('pnpm-10/bin/pnpm.cjs'), 'install']},
  {name: 'pnpm 12', recipe: 'pnpm', install: [...tool('pnpm-12/bin/pnpm.mjs'), 'install']},
  {
    name: 'Yarn 1',
    recipe: 'Yarn',
    // Ink 8 asks for Node 22 but runs on 20.
    install: [...tool('yarn-1/bin/yarn.js'), 'install', '--ignore-scripts', '--ignore-engines'],
  },
  {
    name: "Yarn 4 with Plug'n'Play",
    recipe: 'Yarn',
    install: [...yarn4, 'install'],
    start: [...yarn4, 'node'],
  },
  {
    name: 'Yarn 4 with node_modules',
    recipe: 'Yarn',
    install: [...yarn4, 'install'],
    files: {'.yarnrc.yml': 'nodeLinker: node-modules'},
  },
];

function editFiles(app, blocks) {
  const manifest = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  for (const [field, entries] of Object.entries(JSON.parse(blocks.json)))
    manifest[field] = {...manifest[field], ...entries};
  writeFiles(app, {'package.json': JSON.stringify(manifest)});
  if (blocks.yaml) writeFiles(app, {'pnpm-workspace.yaml': blocks.yaml});
}

const folder = mkdtempSync(join(tmpdir(), 'platen-recipes-'));
let tarball: string;
let registry: string;
let env: object;

beforeAll(async () => {
  tarball = await packPlaten(folder);
  registry = (await run(folder, ['npm', 'config', 'get', 'registry'])).stdout.trim();
  env = {
    // Yarn would otherwise go to a registry of its own.
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_ENABLE_TELEMETRY: '0',
    npm_config_update_notifier: 'false',
  };
});
afterAll(() => rmSync(folder, {recursive: true, force: true}));

test.each(managers)('$name', {timeout: 280_000}, async manager => {
  const {recipe, install, start = node, files} = manager;
  const app = project({
    '.yarnrc': `registry "${registry}"\ndisable-self-update-check true`,
    ...files,
  });
  const succeed = async command => {
    const {status, stdout, stderr} = await run(app, command, {...env, ...manager.env});
    expect(status, `${command.join(' ')}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  };
  cpSync(here('fixtures/recipes'), app, {recursive: true});
  await succeed(install);

  cpSync(tarball, join(app, basename(tarball)));
  const blocks = codeUnder(recipe);
  editFiles(app, blocks);
  await succeed(install);
  if (blocks.sh) await succeed(['sh', '-ec', blocks.sh]);
  expect((await succeed([...start, 'app.js'])).split('\n')).toEqual([
    '52 cards 🚀',
    'typed',
    '┌──────┐',
    '│ name │',
    '├──────┤',
    '│ Ada  │',
    '└──────┘',
    '████',
    '',
  ]);
});
