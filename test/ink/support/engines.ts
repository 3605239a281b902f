import {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';
import '../install.mjs';

// Ink settles its colour depth as it loads.
process.env.FORCE_COLOR = '3';
process.env.COLORTERM = 'truecolor';
process.env.TERM = 'xterm-256color';
delete process.env.NO_COLOR;

// Resolved at run time, since it may only just have been installed.
export const ink = await import(pathToFileURL(createRequire(import.meta.url).resolve('ink')).href);
export const platen = await import('platen');
