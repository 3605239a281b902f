import {parseArgs} from 'node:util';
import {describeSetup} from '../harness/setup.js';
import {churn} from './churn.js';
import {type HoldResult, hold} from './hold.js';
import {withServer} from './server-process.js';

const usage =
  'npm run bench:ssh -- [--sessions 1000] [--seconds 10] [--drops 5000] [--page small|chat|disturbed|echo]; 0 skips a part';
const pageNames = ['small', 'chat', 'disturbed', 'echo'];
const mostKilobytes: Record<string, number | undefined> = {small: 250, chat: 350};
const targets = {p99: 50, heapBytesPerDrop: 200};

const {values} = parseArgs({
  options: {
    sessions: {type: 'string', default: '1000'},
    seconds: {type: 'string', default: '10'},
    drops: {type: 'string', default: '5000'},
    page: {type: 'string', multiple: true, default: pageNames},
    help: {type: 'boolean'},
  },
});
const counts = [values.sessions, values.seconds, values.drops].map(Number);
const [sessions, seconds, drops] = counts;
const isValid =
  counts.every(count => Number.isInteger(count) && count >= 0) &&
  values.page.every(page => pageNames.includes(page));
if (values.help || !isValid) {
  console.log(usage);
  process.exit(values.help ? 0 : 2);
}

function judge(claim: string, isMet: boolean): void {
  console.log(`${isMet ? 'met   ' : 'MISSED'}  ${claim}`);
  if (!isMet) process.exitCode = 1;
}

const row = ({kilobytesEach, median, p99, cpuShare}: HoldResult): Record<string, number> => ({
  'resident kB each': Math.round(kilobytesEach),
  'median ms': Number(median.toFixed(1)),
  '99th percentile ms': Number(p99.toFixed(1)),
  '% of a core': Math.round(cpuShare * 100),
});

async function reportHold(): Promise<void> {
  console.log(`\n${sessions} sessions at 80 x 24, each typing a key a second for ${seconds} s`);
  const results = new Map<string, HoldResult>();
  for (const page of values.page) {
    results.set(
      page,
      await withServer(page, server => hold(server, sessions, seconds, page === 'disturbed')),
    );
  }
  console.table(Object.fromEntries([...results].map(([page, result]) => [page, row(result)])));
  results.delete('echo');
  for (const [page, {kilobytesEach, p99}] of results) {
    const most = mostKilobytes[page];
    if (most) judge(`${page}: at most ${most} kB each`, kilobytesEach <= most);
    judge(
      `${page}: at most ${targets.p99} ms from key to frame, 99 times in 100`,
      p99 <= targets.p99,
    );
  }
}

async function reportChurn(): Promise<void> {
  console.log(`\n${drops} connects and abrupt drops`);
  const [before, after] = await withServer('chat', server => churn(server, drops));
  const columns = ['heap', 'heapData', 'timers', 'sockets', 'yogaNodes'] as const;
  console.table({before, after}, [...columns]);
  const perDrop = (Number(after.heapData) - Number(before.heapData)) / drops;
  const claim = `data on the heap grew ${perDrop.toFixed(0)} bytes a drop, of at most ${targets.heapBytesPerDrop}`;
  judge(claim, perDrop <= targets.heapBytesPerDrop);
  const isLevel = columns.slice(2).every(name => after[name] === 0);
  judge('no timer, socket or Yoga node is left', isLevel);
}

const {machine, versions} = describeSetup();
console.log(`${machine}; Node ${versions.Node}; clients and server on loopback`);
if (sessions > 0 && seconds > 0) await reportHold();
if (drops > 0) await reportChurn();
