// Puts the results of `npm run bench -- --json <file>` into docs/performance.md and its chart.
import {readFileSync, writeFileSync} from 'node:fs';
import {resolve} from 'node:path';
import {inRepository} from './harness/paths.js';
import {drawChart} from './report/chart.js';
import {gapsIn} from './report/gaps.js';
import {markdownOf, type Part, partNames} from './report/parts.js';
import type {Results} from './results.js';

function fill(page: string, part: Part, results: Results): string {
  const [start, end] = [`<!-- bench:${part} -->`, `<!-- /bench:${part} -->`];
  const [from, to] = [page.indexOf(start), page.indexOf(end)];
  if (from < 0 || to < from) {
    throw new Error(`docs/performance.md has no place for a table. Add ${start} and ${end}.`);
  }
  return [page.slice(0, from) + start, ...markdownOf(part, results), page.slice(to)].join('\n\n');
}

function publish(file: string | undefined): void {
  if (!file) throw new Error('Usage: npm run bench:docs -- <results.json>');
  const path = resolve(process.env.INIT_CWD ?? '.', file);
  const results: Results = JSON.parse(readFileSync(path, 'utf8'));
  const missing = gapsIn(results);
  if (missing.length > 0 || !results.scenes) {
    throw new Error(
      `${file} lacks ${missing.join(', ')}. ` +
        'The page shows one whole run, so run the benchmark with no filters, in a full clone.',
    );
  }
  const pagePath = inRepository('docs/performance.md');
  let page = readFileSync(pagePath, 'utf8');
  for (const part of partNames) page = fill(page, part, results);
  writeFileSync(pagePath, page);
  writeFileSync(inRepository('docs/performance.svg'), drawChart(results.scenes));
  console.log('Wrote docs/performance.md and docs/performance.svg.');
}

try {
  publish(process.argv[2]);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
