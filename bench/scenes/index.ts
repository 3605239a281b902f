import {churn} from './churn.js';
import {scroll, wide} from './log.js';
import {navigate} from './navigate.js';
import type {Scene} from './scene.js';
import {select} from './select.js';
import {tick, tickWith} from './tick.js';
import {typing} from './typing.js';

export const scenes: Record<string, Scene> = {tick, typing, select, scroll, wide, churn, navigate};

/** The tick scene with ten times the nodes, ten times the cells, or ten times both. */
export const largerTicks: Record<string, Scene> = {
  nodes: tickWith(450, tick.size),
  cells: tickWith(45, {columns: 506, rows: 152}),
  both: tickWith(450, {columns: 160, rows: 480}),
};

export const allScenes: Record<string, Scene> = {...scenes, ...largerTicks};
