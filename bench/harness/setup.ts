import {readFileSync} from 'node:fs';
import {arch, availableParallelism, cpus, type} from 'node:os';
import type {Setup} from '../results.js';
import {inRepository} from './paths.js';

const manifest = (folder: string): {version: string; dependencies: Record<string, string>} =>
  JSON.parse(readFileSync(inRepository(`${folder}/package.json`), 'utf8'));

export function describeSetup(): Setup {
  const peers = manifest('bench/peers').dependencies;
  return {
    date: new Date().toISOString().slice(0, 10),
    machine: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()} ${arch()}`,
    versions: {
      Platen: manifest('.').version,
      Node: process.versions.node,
      React: manifest('node_modules/react').version,
      Ink: peers.ink,
      '@opentui/core': peers['@opentui/core'],
      '@opentui/react': peers['@opentui/react'],
      Bun: peers.bun,
    },
  };
}
