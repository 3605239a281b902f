import {expect, test} from 'vitest';
import {parseTranscript} from '../../examples/chat/model/transcript.js';

const good = '{"role": "user", "content": "Café 日本"}';
const parse = source => parseTranscript(Buffer.from(source), 'log.jsonl');
const text = `${good}\r\n\r\n${good}`;

test.each([
  ['UTF-8', Buffer.from(text)],
  ['two files with byte order marks', Buffer.from(`\uFEFF${good}\n\uFEFF${good}\n`)],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('%s is read', (_, bytes) => {
  expect(parse(bytes).map(({message}) => message.content)).toEqual(['Café 日本', 'Café 日本']);
});

test.each([
  ['{"role": "user", "cont', 'This is not JSON'],
  ['[]', 'Each line must be one whole object'],
  ['{"role": "robot"}', '"role" must be "user", "assistant", "tool" or "system", but is "robot".'],
  ['{"role": "assistant"}', '"content" must be a string, but is missing.'],
  ['{"role": "tool", "name": "Run", "failed": "no"}', '"failed" must be true or false'],
  ['{"role": "tool", "name": "Run", "usage": {"input_tokens": "9"}}', '"usage.input_tokens" must'],
  [Buffer.from('{"role": "user", "content": "Café"}', 'latin1'), 'This is not valid UTF-8.'],
])('%s is refused by its line number', (line, cause) => {
  const bytes = Buffer.concat([Buffer.from(`${good}\n\n`), Buffer.from(line)]);
  expect(() => parse(bytes)).toThrow(`log.jsonl, line 3: ${cause}`);
});

test('an empty file is refused', () => {
  expect(() => parse('\n')).toThrow('log.jsonl has no messages.');
});
