import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest';
import {InputParser} from '../../src/input/parser/input-parser.js';
import {maxPasteBytes} from '../../src/input/parser/paste-buffer.js';
import {recordInput} from '../support/parse-input.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Feeds reads in order; a number among them is a pause in milliseconds. */
function parse(...steps) {
  const {parser, seen} = recordInput();
  for (const step of steps) {
    if (typeof step === 'number') vi.advanceTimersByTime(step);
    else parser.feed(step);
  }
  return seen();
}

const samples = {
  xterm: {
    '\x1b[A': 'up',
    '\x1bOB': 'down',
    '\x1b[1;5C': 'ctrl+right',
    '\x1b[1;4H': 'alt+shift+home',
    '\x1b[3~': 'delete',
    '\x1b[6;5~': 'ctrl+pagedown',
    '\x1b[Z': 'shift+tab',
    '\x1bOP': 'f1',
    '\x1b[1;2R': 'shift+f3',
    '\x1b[24~': 'f12',
    '\x1bOM': 'enter',
    '\x1bOu': '"5"',
    '\x1bé': 'alt+é',
  },
  rxvt: {
    '\x1b[7~': 'home',
    '\x1b[a': 'shift+up',
    '\x1bOd': 'ctrl+left',
    '\x1b[3$': 'shift+delete',
    '\x1b[5^': 'ctrl+pageup',
    '\x1b[8@': 'ctrl+shift+end',
    '\x1b[11~': 'f1',
  },
  'the Linux console, PuTTY and tmux': {
    '\x1b[[A': 'f1',
    '\x1b[[E': 'f5',
    '\x1b[[5~': 'pageup',
    '\x1b[1~': 'home',
    '\x1b[4~': 'end',
    '\x1b[34~': 'f20',
  },
  modifyOtherKeys: {
    '\x1b[27;2;13~': 'shift+enter',
    '\x1b[27;6;65~': 'ctrl+shift+a',
    '\x1b[27;2;33~': '"!"',
  },
  kitty: {
    '\x1b[13;2u': 'shift+enter',
    '\x1b[27u': 'escape',
    '\x1b[105;5u': 'ctrl+i',
    '\x1b[1089::99;5u': 'ctrl+c',
    '\x1b[1089::99u': '"с"',
    '\x1b[99::105;5u': 'ctrl+c',
    '\x1b[97;2u': '"A"',
    '\x1b[97;65u': '"A"',
    '\x1b[49:33;2u': '"!"',
    '\x1b[0;;229u': '"å"',
    '\x1b[97;;27:155u': '"a"',
    '\x1b[97;1:2u': '"a" repeat',
    '\x1b[97;1:3u': 'a release',
    '\x1b[1;9:3A': 'super+up release',
    '\x1b[57398u': 'f35',
    '\x1b[57400u': '"1"',
    '\x1b[57414u': 'enter',
    '\x1b[57426u': 'delete',
  },
  mouse: {
    '\x1b[<0;10;5M': 'down left at 9,4',
    '\x1b[<2;300;200m': 'up right at 299,199',
    '\x1b[<32;1;1M': 'move left at 0,0',
    '\x1b[<35;2;1M': 'move none at 1,0',
    '\x1b[<65;1;1M': 'wheel 0,1 at 0,0',
    '\x1b[<82;1;1M': 'ctrl+wheel -1,0 at 0,0',
    '\x1b[M *%': 'down left at 9,4',
    '\x1b[M#*%': 'up none at 9,4',
  },
  'reports and replies': {
    '\x1b[I': 'focus true',
    '\x1b[O': 'focus false',
    '\x1b[12;40R': 'reply cursor 39 11',
    '\x1b[?5u': 'reply other \x1b[?5u',
    '\x1b[?62;22c': 'reply other \x1b[?62;22c',
    '\x1b[>41;390;0c': 'reply other \x1b[>41;390;0c',
    '\x1b[?2026;2$y': 'reply other \x1b[?2026;2$y',
    '\x1b[8;24;80t': 'reply other \x1b[8;24;80t',
    '\x1b]11;rgb:0000/0000/0000\x07': 'reply other \x1b]11;rgb:0000/0000/0000',
    '\x1b]10;rgb:ffff/ffff/ffff\x1b\\': 'reply other \x1b]10;rgb:ffff/ffff/ffff',
    '\x1bP>|tmux 3.4\x1b\\': 'reply other \x1bP>|tmux 3.4',
    '\x1b_Gi=1;OK\x1b\\': 'reply other \x1b_Gi=1;OK',
  },
  'UTF-8': {é: '"é"', 日: '"日"', '😀': '"😀"'},
};

describe.each(Object.entries(samples))('%s', (_, sequences) => {
  test.each(Object.entries(sequences))('%j is %s, wherever it is cut', (sequence, expected) => {
    const bytes = Buffer.from(sequence);
    expect(parse(bytes)).toEqual([expected]);
    for (let cut = bytes[0] === 0x1b ? 2 : 1; cut < bytes.length; cut++) {
      expect(parse(bytes.subarray(0, cut), 100, bytes.subarray(cut))).toEqual([expected]);
    }
    expect(vi.getTimerCount()).toBe(0);
  });
});

test('the keys of one read come in order, with printable text in runs', () => {
  expect(parse('\x1b[B\x1b[B\r')).toEqual(['down', 'down', 'enter']);
  expect(parse('hi\r')).toEqual(['"hi"', 'enter']);
  expect(parse('a\bâ')).toEqual(['"a"', 'backspace', '"â"']);
  expect(parse('\x7f\b\x1b[3~')).toEqual(['backspace', 'backspace', 'delete']);
  expect(parse('\x03\0\n\x1b\x01')).toEqual(['ctrl+c', 'ctrl+space', 'ctrl+j', 'ctrl+alt+a']);
});

test('X10 coordinates are bytes, even where they look like UTF-8', () => {
  expect(parse(Buffer.from('\x1b[M \xc3\xa9x', 'latin1'))).toEqual(['down left at 162,136', '"x"']);
});

test('a cursor report on the first row is F3 unless one is due', () => {
  const {parser, seen} = recordInput();
  parser.expectCursorReport();
  parser.feed('\x1b[1;5R\x1b[1;5R');
  expect(seen()).toEqual(['reply cursor 4 0', 'ctrl+f3']);
});

describe('Escape', () => {
  test('waits for a short time, which can be set', () => {
    expect(parse('\x1b', 10, '[A')).toEqual(['up']);
    expect(parse('\x1b', 30)).toEqual(['escape']);
    const {parser, seen} = recordInput({escapeTimeout: 200});
    parser.feed('\x1b');
    vi.advanceTimersByTime(150);
    expect(seen()).toEqual([]);
    vi.advanceTimersByTime(60);
    expect(seen()).toEqual(['escape']);
  });

  test('is Alt before a key, and itself before a report', () => {
    expect(parse('\x1b\x1b[A')).toEqual(['alt+up']);
    expect(parse('\x1b\x1b[<0;1;1M')).toEqual(['escape', 'down left at 0,0']);
    expect(parse('\x1b\x1b]11;?\x07')).toEqual(['escape', 'reply other \x1b]11;?']);
  });

  test('that timed out does not leave the rest of its sequence to be typed', () => {
    const click = 'down left at 9,4';
    expect(parse('\x1b', 100, '[<0;10;5M')).toEqual(['escape', click]);
    expect(parse('\x1b', 100, '[', 100, '<0;1', 100, '0;5Mx')).toEqual(['escape', click, '"x"']);
    expect(parse('\x1b', 100, '[M *%')).toEqual(['escape', click]);
    expect(parse('\x1b', 100, '[A')).toEqual(['escape', 'up']);
    expect(parse('\x1b', 100, ']11;rgb:0/0/0\x07')).toEqual([
      'escape',
      'reply other \x1b]11;rgb:0/0/0',
    ]);
  });

  test('does not swallow what is typed after it', () => {
    expect(parse('\x1b', 100, 'j')).toEqual(['escape', '"j"']);
    expect(parse('\x1b', 100, '[', 600)).toEqual(['escape', '"["']);
    expect(parse('\x1b', 100, '[', 100, 'x')).toEqual(['escape', '"[x"']);
    expect(parse('\x1b', 600, '[<0;1;1M')).toEqual(['escape', '"[<0;1;1M"']);
  });
});

describe('an unfinished sequence', () => {
  test.each([
    ['[', 'alt+['],
    [']', 'alt+]'],
    ['O', 'alt+shift+o'],
    ['P', 'alt+shift+p'],
    ['_', 'alt+_'],
  ])('that is only ESC %s becomes %s', (introducer, key) => {
    expect(parse(`\x1b${introducer}`, 400)).toEqual([]);
    expect(parse(`\x1b${introducer}`, 600)).toEqual([key]);
    expect(parse(`\x1b${introducer}\r`)).toEqual([key, 'enter']);
  });

  test.each(['\x1b[1;', '\x1b[<0;1', '\x1b[M ', '\x1b]11;rgb', `\x1b[${'1'.repeat(5000)}`])(
    'is given up after a pause, or at Ctrl+C (%#)',
    start => {
      expect(parse(start, 600, 'a')).toEqual(['"a"']);
      expect(parse(start, '\x03')).toEqual(['ctrl+c']);
    },
  );
});

describe('a paste', () => {
  test('that is read as text gives the events that its bytes give, wherever it is cut', () => {
    const long = 'é日 text\r'.repeat(200);
    const input = `a\x1b[200~${long}\x1b[A${long}\x1b[200~${long}\x1b[201~\r\x1b[200~${long}\x1b[201~b`;
    const read = chunks => {
      const {parser, events} = recordInput();
      for (const chunk of chunks) parser.feed(chunk);
      parser.dispose();
      return events;
    };
    const expected = read([Buffer.from(input)]);
    expect(expected.map(({type}) => type)).toEqual(['key', 'paste', 'key', 'paste', 'key']);
    for (const {index} of input.matchAll(/\x1b/g)) {
      for (let cut = index; cut < index + 8; cut++) {
        expect(read([input.slice(0, cut), input.slice(cut)])).toEqual(expected);
      }
    }
  });

  test('that is read as text is limited by its bytes', () => {
    const {parser, events} = recordInput();
    const full = 'é'.repeat(maxPasteBytes / 2);
    for (const text of [full, `${full}x`]) parser.feed(`\x1b[200~${text}\x1b[201~a`);
    expect(events.map(({type}) => type)).toEqual(['paste', 'key', 'refused', 'key']);
  });

  test('keeps keys and sequences as text', () => {
    expect(parse('\x1b[200~a\r\x03\x1b[A\x1b[201~b')).toEqual([
      'paste "a\\r\\u0003\\u001b[A"',
      '"b"',
    ]);
  });

  test('of 1 MB in 4 kB reads, cut inside its end marker, is one event', () => {
    const text = 'line 日本語\n'.repeat(70_000);
    const bytes = Buffer.from(`\x1b[200~${text}\x1b[2`);
    const {parser, events} = recordInput();
    for (let at = 0; at < bytes.length; at += 4096) parser.feed(bytes.subarray(at, at + 4096));
    vi.advanceTimersByTime(100);
    parser.feed('01~');
    expect(events).toEqual([{type: 'paste', text}]);
  });

  test('whose marker never comes is delivered, and keys work again', () => {
    expect(parse('\x1b[200~abc', 1100, '\r')).toEqual(['paste "abc"', 'enter']);
    expect(parse('\x1b[200~', 600, '\x03', 600, '\x03').at(-1)).toBe('ctrl+c');
  });

  test('past the limit is refused at once, and none of it is typed', () => {
    const {parser, events, seen} = recordInput();
    const full = Buffer.alloc(maxPasteBytes, 'x');
    for (const read of ['\x1b[200~', full, '\x1b[201~']) parser.feed(read);
    expect(events.pop().text).toHaveLength(maxPasteBytes);
    for (const read of ['\x1b[200~', full, 'x']) parser.feed(read);
    expect(seen()).toEqual([expect.stringMatching(/^refused .*16 MiB/)]);
    parser.feed('more\r\x1b[201~a');
    expect(seen().slice(1)).toEqual(['"a"']);
  });
});

test('nothing follows dispose, not even the rest of the read', () => {
  const emit = vi.fn(() => parser.dispose());
  const parser = new InputParser(emit);
  parser.feed('\r\r\x1b');
  parser.feed('a');
  expect(emit).toHaveBeenCalledOnce();
  expect(vi.getTimerCount()).toBe(0);
});
