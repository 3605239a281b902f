import {Text, useApp, useInput, useTerminal} from 'platen';
import {expect, test} from 'vitest';
import {answering} from '../support/answering.js';
import {visit} from '../support/ssh.js';
import {startServer} from './start-server.js';

function App() {
  const {exit} = useApp();
  useInput(input => input === 'q' && exit());
  return <Text color="#123456">{`scheme ${useTerminal().colorScheme}`}</Text>;
}

async function visitWith(port, given) {
  const terminal = await visit(port, {term: 'xterm-256color'});
  const traits = answering(terminal.screen, given);
  terminal.screen.terminal.onData(terminal.type);
  // The first queries may have come before it could answer.
  terminal.screen.terminal.reset();
  terminal.screen.write(terminal.output);
  return Object.assign(terminal, {traits});
}

test('each visitor’s terminal is asked for itself', async () => {
  const {port} = await startServer(() => <App />);
  const light = await visitWith(port, {background: '#ffffff', style: '0;48:2:1:2:3'});
  const dark = await visitWith(port, {background: '#000000'});
  await light.shows('scheme light');
  await dark.shows('scheme dark');
  await expect.poll(() => light.screen.cell(0, 0).fg).toBe('#123456');
  expect(dark.screen.cell(0, 0).fg).toBeTypeOf('number');
  light.type('q');
  expect(await light.status).toBe(0);
});

test('a visit that the server ends is asked nothing more, since its shell would get the answer', async () => {
  const server = await startServer(() => <App />);
  const terminal = await visitWith(server.port, {background: '#ffffff', offers: [2031]});
  await expect.poll(() => terminal.traits.on).toContain(2031);
  await server.close();
  await terminal.status;
  const [, last] = terminal.output.split('\x1b[?2031l');
  expect(last).not.toContain('\x1b[c');
});
