export type RendererInfo = {
  title: string;
  /** The module under bench/ that exports its `renderer`. */
  adapter: string;
  /** Its hello world, under bench/. */
  hello?: string;
  runtime?: 'bun';
  settings: string;
};

const inkSettings = '`alternateScreen`, `maxFps: Infinity`, no console patching';

export const renderers: Record<string, RendererInfo> = {
  platen: {
    title: 'Platen',
    adapter: 'renderers/platen.ts',
    hello: 'renderers/platen-hello.tsx',
    settings: '`fullscreen`, `maxFps: Infinity`, no console patching',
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
  opentui: {
    title: 'OpenTUI',
    adapter: 'peers/opentui.ts',
    hello: 'peers/opentui-hello.ts',
    runtime: 'bun',
    settings: 'Bun, one draw a frame, `content`, palette colours, no mouse or console',
  },
  floor: {
    title: 'React alone',
    adapter: 'renderers/floor.ts',
    hello: 'renderers/floor-hello.ts',
    settings: 'bare host elements, on a host that does nothing',
  },
};
