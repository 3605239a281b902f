// Reads a JSON Lines transcript. docs/examples.md describes the format.
import {isUtf8} from 'node:buffer';
import type {Message, Usage} from './agent.js';
import type {Entry} from './conversation.js';

type Fields = Record<string, unknown>;

const example = '{"role": "user", "content": "Hello"}';
const lineEnd = /\r*\n|\r/;

/** The entries of a file, or an error that gives the number of its first bad line. */
export function parseTranscript(bytes: Buffer, name: string): Entry[] {
  const entries = linesOf(bytes).flatMap((line, index) => {
    try {
      if (line === undefined) throw new Error('This is not valid UTF-8. Save the file as UTF-8.');
      // Trimming also drops a byte order mark, of which joined files have several.
      return line.trim() === '' ? [] : [parseLine(line.trim())];
    } catch (error) {
      throw new Error(`${name}, line ${index + 1}: ${(error as Error).message}`);
    }
  });
  if (entries.length > 0) return entries;
  throw new Error(`${name} has no messages. Write one on each line, such as ${example}.`);
}

/** A line in a legacy code page is `undefined`, since any guess at its letters could be wrong. */
function linesOf(bytes: Buffer): Array<string | undefined> {
  // JSON begins with ASCII, so a zero byte gives UTF-16 away where there is no byte order mark.
  if (bytes[0] === 0xfe || bytes[0] === 0) {
    return new TextDecoder('utf-16be').decode(bytes).split(lineEnd);
  }
  if (bytes[0] === 0xff || bytes[1] === 0) return bytes.toString('utf16le').split(lineEnd);
  return bytes
    .toString('latin1')
    .split(lineEnd)
    .map(line => Buffer.from(line, 'latin1'))
    .map(line => (isUtf8(line) ? line.toString() : undefined));
}

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parseLine(line: string): Entry {
  const advice = `Each line must be one whole object, such as ${example}.`;
  let fields: unknown;
  try {
    fields = JSON.parse(line);
  } catch (error) {
    throw new Error(`This is not JSON (${(error as Error).message}). ${advice}`);
  }
  if (!isObject(fields)) throw new Error(advice);
  const message = messageOf(fields);
  const usage = usageOf(fields.usage);
  if (usage && message.role === 'user') {
    throw new Error('A user\'s message has no "usage". Move it to the reply.');
  }
  return {message, usage};
}

function wrong(key: string, expected: string, value: unknown): Error {
  const found = value === undefined ? 'missing' : JSON.stringify(value).slice(0, 40);
  return new Error(`"${key}" must be ${expected}, but is ${found}.`);
}

function text(fields: Fields, key: string, fallback?: string): string {
  const value = fields[key] ?? fallback;
  if (typeof value !== 'string') throw wrong(key, 'a string', fields[key]);
  return value;
}

function messageOf(fields: Fields): Message {
  const {role} = fields;
  if (role === 'user' || role === 'assistant' || role === 'system') {
    return {role, content: text(fields, 'content')};
  }
  if (role !== 'tool') throw wrong('role', '"user", "assistant", "tool" or "system"', role);
  const failed = fields.failed ?? false;
  if (typeof failed !== 'boolean') throw wrong('failed', 'true or false', failed);
  const [input, content, diff] = ['input', 'content', 'diff'].map(key => text(fields, key, ''));
  return {role, name: text(fields, 'name'), input, content, diff, failed};
}

function usageOf(usage: unknown): Usage | undefined {
  if (usage === undefined || usage === null) return undefined;
  if (!isObject(usage)) throw wrong('usage', 'an object', usage);
  const amount = (key: string, fallback?: number): number => {
    const value = usage[key] ?? fallback;
    if (typeof value === 'number' && Number.isFinite(value) && value >= 0) return value;
    throw wrong(`usage.${key}`, 'a number from 0 up', usage[key]);
  };
  return {input: amount('input_tokens'), output: amount('output_tokens'), cost: amount('cost', 0)};
}
