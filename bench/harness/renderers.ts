/** Where a program runs. By default that is Node, with this tree's Platen. */
export type Host = {
  runtime?: 'Bun';
  isFirstRelease?: boolean;
  /** Changes to the fixed environment. `undefined` unsets a variable. */
  env?: NodeJS.ProcessEnv;
};

export type RendererInfo = Host & {
  title: string;
  /** The module under bench/ that exports its `renderer`. */
  adapter: string;
  /** Its hello world, under bench/. */
  hello?: string;
  settings: string;
};

const platen = {adapter: 'renderers/platen.ts', hello: 'renderers/platen-hello.tsx'};
const inkSettings = '`alternateScreen`, `maxFps: Infinity`, no console patching';

export const renderers: Record<string, RendererInfo> = {
  platen: {
    ...platen,
    title: 'Platen',
    settings: '`fullscreen`, `maxFps: Infinity`, no console patching',
  },
  'platen-bun': {...platen, title: 'Platen on Bun', runtime: 'Bun', settings: "Platen's"},
  'platen-dev': {
    ...platen,
    title: 'Platen, NODE_ENV unset',
    env: {NODE_ENV: undefined},
    settings: "Platen's, with React's development build",
  },
  'first-release': {
    ...platen,
    title: 'Platen, first release',
    isFirstRelease: true,
    settings: "Platen's, with version 0.1.0 as first released, built from git history",
  },
  opentui: {
    title: 'OpenTUI on Bun',
    adapter: 'peers/opentui.ts',
    hello: 'peers/opentui-hello.ts',
    runtime: 'Bun',
    settings: 'one draw a frame, `content`, palette colours, no mouse or console',
  },
  ink: {
    title: 'Ink',
    adapter: 'peers/ink.ts',
    hello: 'peers/ink-hello.tsx',
    settings: inkSettings,
  },
  'ink-incremental': {
    title: 'Ink incremental',
    adapter: 'peers/ink-incremental.ts',
    settings: `\`incrementalRendering\`, ${inkSettings}`,
  },
  floor: {
    title: 'React alone',
    adapter: 'renderers/floor.ts',
    hello: 'renderers/floor-hello.ts',
    settings: 'bare host elements, on a host that does nothing',
  },
};

/** The renderers that Platen competes with. */
export const peers = ['opentui', 'ink', 'ink-incremental'];

export const titleOf = (renderer: string): string => renderers[renderer].title;
