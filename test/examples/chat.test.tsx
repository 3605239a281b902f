import {EventEmitter, on} from 'node:events';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {Router} from 'platen/router';
import {render} from 'platen/testing';
import {expect, onTestFinished, test} from 'vitest';
import {Chat} from '../../examples/chat/components/chat.js';
import {ReplayChat} from '../../examples/chat/components/replay-chat.js';
import {useConversation} from '../../examples/chat/components/use-conversation.js';
import {conversationOf} from '../../examples/chat/model/conversation.js';
import {startServer} from '../server/start-server.js';
import {platen, platenInPty} from '../support/command.js';
import {connect, exec, scratchFolder, visit} from '../support/ssh.js';

const diff = '--- a/sum.ts\n+++ b/sum.ts\n@@ -1 +1 @@\n-return a - b;\n+return a + b;\n';
const usage = {input_tokens: 1200, output_tokens: 30, cost: 0.25};
const short = [
  {role: 'user', content: 'Fix the sum'},
  {role: 'tool', name: 'Edit', input: 'sum.ts', diff},
  {role: 'assistant', content: 'It **adds** now.', usage},
  {role: 'user', content: 'Thanks'},
  {role: 'assistant', content: 'Any time.', usage},
];

function save(lines, path = join(scratchFolder(), 'log.jsonl')) {
  writeFileSync(path, lines.map(line => JSON.stringify(line)).join('\n'));
  return path;
}

function open(args, options) {
  const {argv} = process;
  process.argv = ['node', 'chat', ...args];
  onTestFinished(() => {
    process.argv = argv;
  });
  return render(<Router basePath="examples/chat/pages" />, {timeout: 30_000, ...options});
}

function Live({agent}) {
  return <Chat {...useConversation(agent, () => conversationOf([]))} badge="Live" detail="" />;
}

test('it plays a turn at a time, says that it is a replay, and adds up the cost', async () => {
  using app = open([save(short)], {columns: 70, rows: 12});
  await app.waitFor('enter send');
  expect(app.lines().slice(0, 11)).toEqual([
    '',
    ' ❯ Fix the sum',
    '',
    ' ▸ Edit sum.ts +1 -1',
    '',
    ' ● It adds now.',
    '',
    `╭${'─'.repeat(68)}╮`,
    `│ ${'Thanks'.padEnd(67)}│`,
    `╰${'─'.repeat(68)}╯`,
    '  Replay  log.jsonl · turn 1 of 2        ↑ 1.2K ↓ 30 tokens · $0.2500',
  ]);
  await app.press('enter');
  await app.waitFor(/Any time\.[\s\S]*2\.4K ↓ 60 tokens · \$0\.5000\n enter send/);
  await app.type('More?');
  await app.press('enter');
  await app.waitFor('The transcript ends here');
});

test('a tool call opens by click, by key and with the rest, and typing goes on', async () => {
  using app = open([save(short), '--all']);
  await app.waitFor('Any time.');
  await app.click('Edit');
  expect(app.text()).toContain('+ return a + b;');
  await app.press('space');
  expect(app.text()).not.toContain('return');
  await app.type('one');
  await app.press('ctrl+j');
  await app.type('two');
  expect(app.text()).toMatch(/│ one +│\n│ two +│/);
  await app.press('ctrl+o');
  expect(app.text()).toContain('+ return a + b;');
  await app.press('tab', 'enter');
  expect(app.text()).not.toContain('return');
});

test("an agent's Markdown shows as it arrives, and Escape aborts it", async () => {
  const model = new EventEmitter();
  async function* agent(_messages, signal) {
    for await (const [text] of on(model, 'text', {signal})) yield {type: 'text', text};
  }
  using app = render(<Live agent={agent} />);
  await app.type('Go');
  await app.press('enter');
  model.emit('text', 'So **far');
  await app.waitFor('So **far');
  model.emit('text', '** so good');
  await app.waitFor('So far so good');
  expect(app.cell('far').bold).toBe(true);
  await app.type('draft');
  await app.press('enter', 'escape');
  expect(app.text()).toMatch(/Interrupted\.[\s\S]*│ draft/);
  expect(model.listenerCount('text')).toBe(0);
});

test('an agent that throws fails its tool call, and the chat goes on', async () => {
  async function* agent() {
    yield {type: 'message', message: {role: 'tool', name: 'Run', input: 'make', content: ''}};
    throw new Error('rate limited');
  }
  using app = render(<Live agent={agent} />);
  await app.type('Go');
  await app.press('enter');
  await app.waitFor(/Run make ✗ failed\s+· The reply failed: rate limited[\s\S]*enter send/);
});

test('10,000 messages open at the end and scroll, and sending comes back', async () => {
  const lines = Array.from({length: 10_000}, (_, index) => ({
    role: index % 2 ? 'assistant' : 'user',
    content: `message ${index + 1}`,
  }));
  using app = open([save(lines), '--all']);
  await app.waitFor('message 10000');
  await app.press('pageup', 'pageup');
  expect(app.text()).toContain('message 9980');
  expect(app.text()).not.toContain('message 10000');
  await app.type('Again');
  await app.press('enter');
  await app.waitFor(/❯ Again[\s\S]*The transcript ends here/);
});

test('inline, finished messages reach the scrollback once each', async () => {
  const chat = platenInPty('.', 'demo', 'chat', '--inline');
  await chat.shows('enter send');
  const {emulator} = chat;
  const all = emulator.history().join('\n');
  expect(emulator.isAlternate).toBe(false);
  expect(emulator.text()).not.toContain('❯ retry() gives up');
  for (const text of ['❯ retry()', 'return await task()', 'Fixed, and', 'Replay']) {
    expect(all.split(text), text).toHaveLength(2);
  }
});

test('a bad line is shown by its number, and the mended file can be read again', async () => {
  const path = save([short[0], {role: 'assistant'}]);
  using app = open([path]);
  await app.waitFor('log.jsonl, line 2: "content" must be a string');
  save(short, path);
  await app.press('r');
  await app.waitFor('It adds now.');
});

test('with no terminal it prints the first turn, or fails with the cause', async () => {
  const first = await platen('.', 'demo', 'chat', save(short));
  expect(first).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/It adds now\.\s+\[Replay]/),
  });
  const missing = await platen('.', 'demo', 'chat', 'missing.jsonl');
  expect(missing).toMatchObject({status: 1, stdout: expect.stringContaining('no such file')});
});

test('over SSH a terminal gets the whole transcript, and a script only its first turn', async () => {
  const entries = short.map(message => ({message}));
  const chat = <ReplayChat name="log" entries={entries} showsAll />;
  const {port} = await startServer(() => chat, {fullscreen: true});
  await (await visit(port)).shows('Any time.');
  const {stdout} = await exec(await connect(port), '/');
  expect(stdout).toMatch(/It adds now\.\s+\[Replay] log · turn 1 of 2/);
});
