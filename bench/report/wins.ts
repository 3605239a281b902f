import {peers, titleOf} from '../harness/renderers.js';
import {coldFrames, type Results} from '../results.js';
import type {Runs} from './runs.js';

const list = new Intl.ListFormat('en-GB');

/** Where a peer's figure is below Platen's. It says nothing if no peer ran beside Platen. */
function sentences<Run>(runs: Runs<Run>, read: (run: Run) => number, feat: string): string[] {
  const beside = (peer: string): string[] =>
    Object.keys(runs).filter(scene => runs[scene].platen && runs[scene][peer]);
  if (peers.flatMap(beside).length === 0) return [];
  const wins = peers.flatMap(peer => {
    const won = beside(peer).filter(scene => read(runs[scene][peer]) < read(runs[scene].platen));
    return won.length > 0 ? [`${titleOf(peer)} ${feat} in ${list.format(won)}.`] : [];
  });
  return wins.length > 0 ? wins : [`No peer ${feat} in any scene.`];
}

/** Names every scene that a peer wins, and any peer that starts sooner. */
export function describeWins({scenes = {}, cold = {}, startup = {}}: Results): string {
  const sooner = peers.filter(peer => startup[peer] < startup.platen);
  return [
    ...sentences(scenes, run => run.cpu, 'takes less CPU than Platen for a warm frame'),
    ...sentences(cold, run => run.cpu, `takes less CPU for the first ${coldFrames} frames`),
    ...sentences(scenes, run => run.bytes, 'writes fewer bytes'),
    ...sooner.map(peer => `${titleOf(peer)} starts sooner.`),
  ].join('\n');
}
