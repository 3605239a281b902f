import {fileURLToPath} from 'node:url';
import {Router} from 'platen/router';
import {render} from 'platen/testing';
import {onTestFinished} from 'vitest';
import {platenInPty} from './command.js';
import {project} from './project.js';
import {freePort} from './ssh.js';

/** Opens a page of an example through `platen/testing`, and waits for its first frame. */
export async function openExample(name, url = '/', options = {}) {
  const basePath = fileURLToPath(new URL(`../../examples/${name}/pages`, import.meta.url));
  const app = render(<Router basePath={basePath} initialRoute={url} />, {
    timeout: 20_000,
    ...options,
  });
  onTestFinished(() => app.unmount());
  await app.waitFor(/\S/);
  return app;
}

/** Runs `platen demo <name> --ssh` on loopback until the test ends, and gives its port. */
export async function hostExample(name) {
  const port = await freePort();
  await platenInPty(project(), 'demo', name, '--ssh', '--port', `${port}`).shows('ssh -p');
  return port;
}
