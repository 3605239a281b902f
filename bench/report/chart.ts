import {renderers} from '../harness/renderers.js';
import type {Sections} from '../results.js';
import {times} from '../scenes/scene.js';
import {figure} from './markdown.js';

type Panel = {title: string; field: 'cpu' | 'bytes'; left: number};

// Told apart by lightness as well as by hue.
const series = [
  {name: 'platen', color: '#0b5cd5'},
  {name: 'opentui', color: '#e8912d'},
  {name: 'ink-incremental', color: '#6e7781'},
  {name: 'floor', color: '#c8d1da'},
];
const panels: Panel[] = [
  {title: 'CPU microseconds per frame', field: 'cpu', left: 90},
  {title: 'Bytes per frame', field: 'bytes', left: 510},
];
const width = 920;
const plotWidth = 350;
const top = 84;
const barHeight = 13;
const groupHeight = barHeight * series.length + 14;

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x.toFixed(1)}" y="${y}" ${attributes}>${content}</text>`;

const bar = (x: number, y: number, length: number, color: string): string =>
  `<rect x="${x}" y="${y}" width="${length.toFixed(1)}" height="${barHeight - 2}" fill="${color}"/>`;

function drawPanel({title, field, left}: Panel, scenes: Sections['scenes']): string[] {
  const bars = Object.values(scenes).flatMap((runs, group) =>
    series
      .map(({name, color}, index) => ({
        value: runs[name]?.[field],
        y: top + group * groupHeight + index * barHeight,
        color,
      }))
      .filter(({value}) => value > 0),
  );
  const decades = Math.ceil(Math.log10(Math.max(10, ...bars.map(({value}) => value))));
  const scale = (value: number): number => (Math.log10(Math.max(1, value)) / decades) * plotWidth;
  const bottom = top + Object.keys(scenes).length * groupHeight - 10;
  const grid = times(decades + 1, power => {
    const x = left + scale(10 ** power);
    const label = text(x, bottom + 14, figure(10 ** power), 'text-anchor="middle" fill="#57606a"');
    return `<path d="M${x.toFixed(1)} ${top - 4}V${bottom}" stroke="#e6eaef"/>${label}`;
  });
  return [
    text(left, top - 14, `${title} (log scale)`, 'font-size="13" font-weight="bold"'),
    ...grid,
    ...bars.map(
      ({value, y, color}) =>
        bar(left, y, scale(value), color) + text(left + scale(value) + 4, y + 9, figure(value)),
    ),
  ];
}

/** Bars for every scene, on a background of their own so that they read on a dark page too. */
export function drawChart(scenes: Sections['scenes']): string {
  const height = top + Object.keys(scenes).length * groupHeight + 20;
  const legend = series.map(({name, color}, index) => {
    const x = panels[0].left + index * 150;
    return bar(x, 22, 18, color) + text(x + 24, 32, renderers[name].title, 'font-size="13"');
  });
  const names = Object.keys(scenes).map((scene, group) =>
    text(80, top + group * groupHeight + 29, scene, 'font-size="13" text-anchor="end"'),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="10" fill="#1f2328">`,
    '<title>CPU time and bytes per frame in each scene. Shorter is better.</title>',
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    ...legend,
    ...names,
    ...panels.flatMap(panel => drawPanel(panel, scenes)),
    '</svg>\n',
  ].join('\n');
}
