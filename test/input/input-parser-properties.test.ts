import {setFlagsFromString} from 'node:v8';
import {runInNewContext} from 'node:vm';
import fc from 'fast-check';
import {afterEach, beforeEach, expect, test, vi} from 'vitest';
import {toInkInput} from '../../src/input/ink-key.js';
import {InputParser} from '../../src/input/parser/input-parser.js';
import {recordInput} from '../support/parse-input.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

// Whole sequences and their parts, since uniform bytes would hardly ever reach the deeper states.
const fragments = [
  ...'\x1b[O]P_G\\<?;:$~uMmRA1a \r\x07\x7fé日😀',
  ...['[', 'O', '[<', '[M', '[[', '[200~', '[201~', '[27;', ']11;', 'P>|', '\\'].map(
    s => `\x1b${s}`,
  ),
  ...['\x1b[A', '\x1b[97;5u', '\x1b[<0;10;5M', '\x1b[3~', '\x1b[1;5R', '57414', '9'.repeat(600)],
];
const stream = fc
  .array(
    fc.oneof(
      {weight: 5, arbitrary: fc.constantFrom(...fragments).map(text => Buffer.from(text))},
      {weight: 1, arbitrary: fc.uint8Array({maxLength: 4})},
    ),
    {maxLength: 40, size: 'max'},
  )
  .map(parts => Buffer.concat(parts));
const readSizes = fc.array(fc.integer({min: 1, max: 9}), {minLength: 1});

function feedInReads(parser, bytes, sizes, betweenReads) {
  for (let at = 0, read = 0; at < bytes.length; read++) {
    const end = at + sizes[read % sizes.length];
    parser.feed(bytes.subarray(at, end));
    betweenReads?.(read);
    at = end;
  }
  vi.runAllTimers();
}

function eventsWithTextJoined(bytes, sizes) {
  const {parser, events} = recordInput();
  feedInReads(parser, bytes, sizes);
  const joined = [];
  for (const event of events) {
    if (event.type !== 'key' || event.text !== event.sequence) joined.push(event);
    else if (typeof joined.at(-1) === 'string') joined.push(joined.pop() + event.text);
    else joined.push(event.text);
  }
  return joined;
}

test('how the bytes are cut into reads never changes the events', () => {
  const property = fc.property(stream, readSizes, (bytes, sizes) => {
    expect(eventsWithTextJoined(bytes, sizes)).toEqual(eventsWithTextJoined(bytes, [Infinity]));
  });
  fc.assert(property, {seed: 1, numRuns: 3000});
});

test('random bytes with random pauses never throw, type a control or stall the parser', () => {
  const bytes = fc.oneof(stream, fc.uint8Array({maxLength: 400, size: 'max'}));
  const pauses = fc.array(fc.constantFrom(0, 0, 0, 30, 600, 1200), {minLength: 1});
  const property = fc.property(bytes, readSizes, pauses, (bytes, sizes, pauses) => {
    const {parser, events, seen} = recordInput();
    feedInReads(parser, bytes, sizes, read => vi.advanceTimersByTime(pauses[read % pauses.length]));
    for (const event of events.filter(({type}) => type === 'key')) {
      expect(event.text).not.toMatch(/\p{Cc}/u);
      expect(toInkInput(event)[0]).toBeTypeOf('string');
    }
    events.length = 0;
    parser.feed('ok\r');
    expect(seen()).toEqual(['"ok"', 'enter']);
    expect(vi.getTimerCount()).toBe(0);
  });
  fc.assert(property, {seed: 2, numRuns: 1000});
});

test.each(['\x1b[', '\x1b]52;', '\x1bP1', '\x1b[200~'])(
  '64 MB after %j with no end is not kept',
  opening => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const used = () => {
      // The first collection only queues dead buffers for release.
      collect();
      collect();
      const {heapUsed, arrayBuffers} = process.memoryUsage();
      return heapUsed + arrayBuffers;
    };
    const parser = new InputParser(() => {});
    const before = used();
    parser.feed(opening);
    for (let read = 0; read < 1024; read++) parser.feed(Buffer.alloc(65_536, '1'));
    expect(used() - before).toBeLessThan(4_000_000);
    parser.dispose();
  },
);
