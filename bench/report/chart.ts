import {renderers} from '../harness/renderers.js';
import type {Sections} from '../results.js';
import {appScenes, basicScenes, otherLayouts} from '../scenes/index.js';
import {times} from '../scenes/scene.js';
import {figure} from './markdown.js';

type Runs = Sections['scenes'];
type Panel = {title: string; field: 'cpu' | 'bytes'; left: number};
type Bar = {scene: string; renderer: string; color: string; y: number};

// Told apart by lightness as well as by hue.
const series = [
  {renderer: 'platen', color: '#0b5cd5'},
  {renderer: 'opentui', color: '#e8912d'},
  {renderer: 'ink-incremental', color: '#6e7781'},
  {renderer: 'floor', color: '#c8d1da'},
];
const groups = [
  {title: 'App scenes', scenes: appScenes},
  {title: 'Other layouts', scenes: otherLayouts},
  {title: 'Basic scenes', scenes: basicScenes},
];
const panels: Panel[] = [
  {title: 'CPU microseconds per warm frame', field: 'cpu', left: 110},
  {title: 'Bytes per frame', field: 'bytes', left: 520},
];
const width = 920;
const plotWidth = 350;
const top = 76;
const barHeight = 13;
const headingHeight = 22;
const sceneGap = 12;

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x.toFixed(1)}" y="${y}" ${attributes}>${content}</text>`;

const bar = (x: number, y: number, length: number, color: string): string =>
  `<rect x="${x}" y="${y}" width="${length.toFixed(1)}" height="${barHeight - 2}" fill="${color}"/>`;

/** Goes down the page, giving each heading, scene and bar its height. */
function arrange(runs: Runs): {labels: string[]; bars: Bar[]; bottom: number} {
  const labels: string[] = [];
  const bars: Bar[] = [];
  const right = panels[0].left - 10;
  const label = 'font-size="13" text-anchor="end"';
  let y = top;
  for (const {title, scenes} of groups) {
    const names = Object.keys(scenes).filter(scene => runs[scene]);
    if (names.length === 0) continue;
    labels.push(text(right, y + 14, title, `${label} font-weight="bold"`));
    y += headingHeight;
    for (const scene of names) {
      const run = series.filter(({renderer}) => runs[scene][renderer]);
      labels.push(text(right, y + (run.length * barHeight) / 2 + 3, scene, label));
      bars.push(...run.map((one, index) => ({...one, scene, y: y + index * barHeight})));
      y += run.length * barHeight + sceneGap;
    }
  }
  return {labels, bars, bottom: y};
}

function drawPanel({title, field, left}: Panel, runs: Runs, all: Bar[], bottom: number): string[] {
  const bars = all
    .map(one => ({...one, value: runs[one.scene][one.renderer][field]}))
    .filter(({value}) => value > 0);
  const decades = Math.ceil(Math.log10(Math.max(10, ...bars.map(({value}) => value))));
  const scale = (value: number): number => (Math.log10(Math.max(1, value)) / decades) * plotWidth;
  const grid = times(decades + 1, power => {
    const x = left + scale(10 ** power);
    const label = text(x, bottom + 14, figure(10 ** power), 'text-anchor="middle" fill="#57606a"');
    return `<path d="M${x.toFixed(1)} ${top}V${bottom}" stroke="#e6eaef"/>${label}`;
  });
  return [
    text(left, top - 10, `${title} (log scale)`, 'font-size="13" font-weight="bold"'),
    ...grid,
    ...bars.map(
      ({value, y, color}) =>
        bar(left, y, scale(value), color) + text(left + scale(value) + 4, y + 9, figure(value)),
    ),
  ];
}

/** Bars for each scene, on a background of their own so that they read on a dark page too. */
export function drawChart(runs: Runs): string {
  const {labels, bars, bottom} = arrange(runs);
  const height = bottom + 30;
  const legend = series.map(({renderer, color}, index) => {
    const {title, runtime} = renderers[renderer];
    const x = panels[0].left + index * 195;
    const name = runtime ? title : `${title} on Node`;
    return bar(x, 22, 18, color) + text(x + 24, 32, name, 'font-size="13"');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="10" fill="#1f2328">`,
    '<title>CPU time and bytes per frame in each scene. Shorter is better.</title>',
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    ...legend,
    ...labels,
    ...panels.flatMap(panel => drawPanel(panel, runs, bars, bottom)),
    '</svg>\n',
  ].join('\n');
}
