// Which renderers run what, unless `--renderer` says otherwise. A pair takes about four seconds, so
// a whole run has only those that a target or a table needs.
import {appScenes, basicScenes, flexibleTables, otherLayouts} from './scenes/index.js';

const platens = ['platen', 'platen-bun', 'platen-dev', 'first-release'];

const sceneGroups = [
  {scenes: appScenes, renderers: [...platens, 'opentui', 'ink', 'ink-incremental', 'floor']},
  {scenes: otherLayouts, renderers: ['platen', 'opentui', 'ink-incremental', 'floor']},
  {scenes: basicScenes, renderers: ['platen', 'first-release', 'opentui', 'ink-incremental']},
  {scenes: flexibleTables, renderers: ['platen', 'opentui']},
];

export const renderersOf = (scene: string): string[] =>
  sceneGroups.find(({scenes}) => scene in scenes)?.renderers ?? [];

/** The scenes in which a whole run has this renderer. */
export const scenesOf = (renderer: string): string[] =>
  sceneGroups.flatMap(({scenes, renderers}) =>
    renderers.includes(renderer) ? Object.keys(scenes) : [],
  );

export const sectionRenderers = {
  cold: ['platen', 'opentui', 'floor'],
  keys: ['platen', 'first-release'],
  // Ink's two modes keep the same tree, and lay it out and paint it alike.
  growth: ['platen', 'opentui', 'ink-incremental'],
  memory: ['platen', 'opentui', 'ink-incremental', 'floor'],
  diff: ['platen', 'first-release'],
  startup: ['platen', 'platen-bun', 'opentui', 'ink', 'floor'],
};

/** A run that is cut short is not judged, so only `--full` spends time on the rest. */
export const heapScenes = {
  short: Object.keys(basicScenes),
  full: Object.keys({...appScenes, ...otherLayouts, ...basicScenes}),
};
