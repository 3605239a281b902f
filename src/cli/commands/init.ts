import {existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs';
import {basename, dirname, join, resolve, sep} from 'node:path';
import {packageRoot} from '../../compile/host.js';
import {scanRoutes} from '../../compile/scan-routes.js';
import {AppError, toError} from '../../router/app-error.js';
import {RouteTable} from '../../router/table/route-table.js';
import {defineCommand} from '../command.js';
import {routeTypes, typesFile} from '../routes/route-types.js';
import {originOf} from '../scaffold/origin.js';

const template = join(packageRoot, 'template');

export const init = defineCommand({
  summary: 'Create a small app with a test, overwriting nothing',
  argument: 'dir',
  flags: {},
  async run({argument = '.'}) {
    const root = resolve(argument);
    const manifest = manifestFor(basename(root));
    const files = {
      'package.json': `${JSON.stringify(manifest, undefined, 2)}\n`,
      ...templateFiles(),
      [typesFile]: routeTypes(templateRoutes()),
    };
    const hadManifest = existsSync(join(root, 'package.json'));
    for (const [name, text] of Object.entries(files)) {
      console.log(`  ${create(join(root, name), text) ? 'created' : 'kept   '}  ${name}`);
    }
    const steps = [
      ...(root === process.cwd() ? [] : [`cd ${quote(argument)}`]),
      ...(hadManifest ? installSteps(manifest) : ['npm install', 'npm run dev']),
    ];
    console.log(`\nNext:\n${steps.map(step => `  ${step}`).join('\n')}`);
    return 0;
  },
});

type Manifest = Record<'dependencies' | 'devDependencies', Record<string, string>>;

function manifestFor(folder: string): Manifest & Record<string, unknown> {
  const own = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
  const tools = ['@types/node', '@types/react', 'typescript', 'vitest'];
  const words = folder
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return {
    name: words?.join('-') ?? 'app',
    private: true,
    type: 'module',
    scripts: {
      dev: 'platen dev',
      start: 'platen start',
      serve: 'platen serve',
      build: 'platen build',
      test: 'vitest run',
      typecheck: 'platen routes --after tsc',
    },
    dependencies: {platen: originOf(packageRoot), react: own.peerDependencies.react},
    devDependencies: Object.fromEntries(tools.map(name => [name, own.devDependencies[name]])),
  };
}

function templateRoutes(): RouteTable {
  const {folder, names} = scanRoutes(template, 'pages').routes;
  return new RouteTable(folder, names);
}

function templateFiles(): Record<string, Buffer> {
  const names = readdirSync(template, {recursive: true, encoding: 'utf8'})
    .filter(name => statSync(join(template, name)).isFile())
    .sort();
  // npm leaves a .gitignore out of a package, so the template's has no dot.
  const target = (name: string): string => name.replace(/^gitignore$/, '.$&').replaceAll(sep, '/');
  return Object.fromEntries(names.map(name => [target(name), readFileSync(join(template, name))]));
}

/** Writes a file unless there is one, and says whether it did. */
function create(path: string, contents: string | Buffer): boolean {
  try {
    mkdirSync(dirname(path), {recursive: true});
    writeFileSync(path, contents, {flag: 'wx'});
    return true;
  } catch (error) {
    const {code, syscall} = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') return false;
    throw new AppError(`Cannot create ${path}: ${toError(error).message}`);
  }
}

function installSteps({dependencies, devDependencies}: Manifest): string[] {
  const list = (packages: Record<string, string>): string =>
    Object.entries(packages)
      .map(([name, spec]) => quote(`${name}@${spec}`))
      .join(' ');
  return [
    `npm install ${list(dependencies)}`,
    `npm install --save-dev ${list(devDependencies)}`,
    'npm pkg set type=module',
    'npx platen dev',
  ];
}

function quote(word: string): string {
  return /^[\w@:./+-]+$/.test(word) ? word : `"${word}"`;
}
