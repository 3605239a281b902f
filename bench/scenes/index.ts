import {code} from './app/code.js';
import {grid} from './app/grid.js';
import {meters} from './app/meters.js';
import {panes} from './app/panes.js';
import {shimmer} from './app/shimmer.js';
import {stream} from './app/stream.js';
import {churnWith} from './churn.js';
import {scroll, wide} from './log.js';
import {navigateWith} from './navigate.js';
import {cards} from './other/cards.js';
import {divider} from './other/divider.js';
import {ranking} from './other/ranking.js';
import type {Scene} from './scene.js';
import {select} from './select.js';
import {tick, tickWith} from './tick.js';
import {typing} from './typing.js';

export type Scenes = Record<string, Scene>;

/** The layouts that apps have: growing panes, percentages, `space-between` and wrapped text. */
export const appScenes: Scenes = {panes, meters, code, stream, shimmer, grid};

/** More such layouts, which show whether the speed is general. They have a mean of their own. */
export const otherLayouts: Scenes = {cards, ranking, divider};

/** One kind of change each, in columns and fixed-width cells. */
export const basicScenes: Scenes = {
  tick,
  typing,
  select,
  scroll,
  wide,
  churn: churnWith('fixed'),
  navigate: navigateWith('fixed'),
};

/** The same screens as churn and navigate, from cells that are not of a fixed width. */
export const flexibleTables: Scenes = {
  'churn-grow': churnWith('grow'),
  'churn-percent': churnWith('percent'),
  'navigate-grow': navigateWith('grow'),
  'navigate-percent': navigateWith('percent'),
};

/** `churn` for `churn-grow`. Any scene but a flexible table is its own fixed form. */
export const fixedFormOf = (scene: string): string =>
  scene in flexibleTables ? scene.split('-')[0] : scene;

/** What `--scene` chooses from, in the order of the report. */
export const scenes: Scenes = {...appScenes, ...otherLayouts, ...basicScenes, ...flexibleTables};

/** The tick scene with ten times the nodes, ten times the cells, or ten times both. */
export const largerTicks: Scenes = {
  nodes: tickWith(450, tick.size),
  cells: tickWith(45, {columns: 506, rows: 152}),
  both: tickWith(450, {columns: 160, rows: 480}),
};

export const allScenes: Scenes = {...scenes, ...largerTicks};
