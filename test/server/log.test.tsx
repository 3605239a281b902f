import {Text, useInput} from 'platen';
import {expect, onTestFinished, test, vi} from 'vitest';
import {createLog, formatLogLine} from '../../src/server/log.js';
import {Metrics} from '../../src/server/metrics.js';
import {withoutRepeats} from '../../src/server/without-repeats.js';
import {visit} from '../support/ssh.js';
import {startServer} from './start-server.js';

function Page() {
  useInput(() => {});
  return <Text>page</Text>;
}

test('a visit is five events, with no password, keystroke or command', async () => {
  const {port, events, logged} = await startServer(() => <Page />, {auth: {password: () => true}});
  const terminal = await visit(port, {password: 'hunter2', command: '/?token=hunter3'});
  await terminal.shows('page');
  terminal.type('hunter4\x03');
  await expect.poll(() => logged('disconnect')).toHaveLength(1);

  const {connection, session} = logged('session-start')[0];
  const common = {
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    level: 'info',
    connection,
    address: '127.0.0.1',
  };
  expect(events.slice(1)).toMatchObject([
    {...common, event: 'connect'},
    {...common, event: 'login', user: 'ada', method: 'password'},
    {...common, event: 'session-start', session, pty: true, columns: 80, rows: 24},
    {...common, event: 'session-end', session, reason: 'exit', status: 0},
    {...common, event: 'disconnect'},
  ]);
  expect(JSON.stringify(events)).not.toContain('hunter');
});

test("a visitor's text cannot break a line or steer a terminal", () => {
  const user = 'a\n{"event":"login"}\r\x1b[2J\x9b2J\x7f\u2028\u202e%s';
  const line = formatLogLine({event: 'login-failure', user});
  expect(line).toMatch(/^[\x20-\x7e]+$/);
  expect(JSON.parse(line).user).toBe(user);
});

test('if the logger throws, the event goes to standard error', () => {
  const error = vi.spyOn(console, 'error').mockReturnValue();
  createLog(() => JSON.parse('{'))('stopped');
  expect(error.mock.calls).toEqual([['%s', expect.stringContaining('"event":"stopped"')]]);
  error.mockRestore();
});

test('health and metrics are served on a port of their own', async () => {
  const {port, metricsPort} = await startServer(() => <Page />, {
    metrics: {port: 0},
    limits: {sessions: 1},
  });
  const get = path => fetch(`http://127.0.0.1:${metricsPort}${path}`);
  await (await visit(port)).shows('page');
  await (await visit(port)).shows('full');

  expect([(await get('/health')).status, (await get('/other')).status]).toEqual([200, 404]);
  const lines = (await (await get('/metrics')).text()).trimEnd().split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      '# TYPE platen_sessions gauge',
      'platen_sessions 1',
      '# TYPE platen_connections_total counter',
      'platen_connections_total 2',
      'platen_refusals_total{reason="sessions"} 1',
    ]),
  );
  for (const line of lines)
    expect(line).toMatch(/^# (HELP|TYPE) |^platen_\w+(\{\w+="\w+"\})? \d+$/);
});

test('every metric has a name that is only a gauge or only a counter, and old names stay', () => {
  const metrics = new Metrics();
  for (const event of ['connect', 'connect', 'connect', 'connect']) metrics.record(event);
  for (const event of ['session-start', 'session-start', 'session-start']) metrics.record(event);
  const text = metrics.format({sessions: 1, connections: 2, workers: 1});
  expect(text.match(/^platen_(sessions|connections).*/gm)).toEqual([
    'platen_sessions_open 1',
    'platen_sessions 1',
    'platen_connections_open 2',
    'platen_connections 2',
    'platen_connections_accepted_total 4',
    'platen_connections_total 4',
    'platen_sessions_started_total 3',
    'platen_sessions_total 3',
  ]);
  // A parser names a counter's family without its `_total`.
  const families = text.match(/(?<=^# TYPE )\w+/gm).map(name => name.replace(/_total$/, ''));
  const shared = families.filter((name, index) => families.indexOf(name) !== index);
  expect(shared).toEqual(['platen_connections', 'platen_sessions']);
});

test('a fault that recurs is logged once a minute, with a count', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const logged = [];
  const report = withoutRepeats((_event, fields) => logged.push(fields));
  for (const message of ['full', 'full', 'refused', 'full']) report('redis-error', {message});
  vi.advanceTimersByTime(60_000);
  report('redis-error', {message: 'full'});
  expect(logged).toEqual([{message: 'full'}, {message: 'refused'}, {message: 'full', repeats: 2}]);

  for (let count = 0; count < 1000; count++) report('redis-error', {message: `cause ${count}`});
  expect(logged.length).toBeLessThan(25);
});
