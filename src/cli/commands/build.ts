import {chmodSync, existsSync, mkdirSync, renameSync, writeFileSync} from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import {ModuleRunner} from '../../compile/module-runner.js';
import {readSource} from '../../compile/read-source.js';
import {displayPath} from '../../compile/source-error.js';
import {loadConfig} from '../../config/load-config.js';
import {bundleApp} from '../bundle/bundle-app.js';
import {defineCommand} from '../command.js';

export const build = defineCommand({
  summary: 'Bundle the app into one file that runs with plain node',
  flags: {
    ssh: {type: 'boolean', description: 'Add the SSH server, which the file runs with `serve`'},
    out: {
      type: 'string',
      short: 'o',
      value: 'file',
      description: 'Write here, not dist/<name>.mjs',
    },
  },
  async run({flags: {ssh = false, out}}) {
    const root = process.cwd();
    const config = await loadConfig(root, new ModuleRunner());
    const path = resolve(out ?? join(config.outDir ?? 'dist', `${appName(root)}.mjs`));
    const code = await bundleApp({root, config, ssh});
    mkdirSync(dirname(path), {recursive: true});
    // Whoever runs the file meanwhile gets the old one or the new one, never half.
    const draft = `${path}.${process.pid}.tmp`;
    writeFileSync(draft, code);
    chmodSync(draft, 0o755);
    renameSync(draft, path);
    console.log(`Built ${displayPath(path)} (${Math.ceil(Buffer.byteLength(code) / 1000)} kB)`);
    return 0;
  },
});

function appName(root: string): string {
  const manifest = join(root, 'package.json');
  const {name} = existsSync(manifest) ? JSON.parse(readSource(manifest)) : {name: undefined};
  return basename(typeof name === 'string' && name ? name : root);
}
