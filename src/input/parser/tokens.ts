import type {InputEvent} from '../events.js';
import {kittyModifiers} from '../kitty.js';
import {characterKey, controlKey, escapeKey, isControl, textKey} from './keys.js';
import {x10MouseEvent} from './mouse.js';
import {decodeCsi, decodeSs3} from './sequences.js';
import {characterEnd, completeEnd, decodeText} from './utf8.js';

export const esc = 0x1b;
export const pasteStart = '\x1b[200~';
export const maxSequenceLength = 1024;
/** What a stream that is read as UTF-8 has made of a mouse report's byte above 127. */
const lostByte = Buffer.from('\ufffd');

/** Input of any length, which is consumed as it arrives. */
export type Stream = 'paste' | 'string' | 'overlong';

/** The bytes up to `end`: an event, the opening of a stream, or neither if they mean nothing. */
export type Token = {end: number; event?: InputEvent; opens?: Stream};

// How the body of an OSC, DCS or APC reply can start. Anything else follows Alt+], Alt+P or Alt+_.
const replyOpenings: Record<string, RegExp | undefined> = {']': /[\dLl]/, P: /[\d>!=$+]/, _: /G/};

const characterAt = (bytes: Buffer, index: number): string => String.fromCharCode(bytes[index]);
const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;
export const isParameter = (byte: number): boolean => byte >= 0x20 && byte <= 0x3f;
export const isFinal = (byte: number): boolean => byte >= 0x40 && byte <= 0x7e;

/** The token at `start`, or nothing if more bytes are needed to tell. */
export function readToken(bytes: Buffer, start: number, isCursorDue: boolean): Token | undefined {
  const byte = bytes[start];
  if (!isControl(byte)) return readText(bytes, start);
  if (byte !== esc) return {end: start + 1, event: controlKey(byte, 0, characterAt(bytes, start))};
  if (bytes[start + 1] === esc) return readDoubleEscape(bytes, start, isCursorDue);
  return readEscape(bytes, start, isCursorDue);
}

function readText(bytes: Buffer, start: number): Token | undefined {
  let end = start;
  while (end < bytes.length && !isControl(bytes[end])) end++;
  if (end === bytes.length) end = completeEnd(bytes, start);
  if (end === start) return undefined;
  const text = decodeText(bytes, start, end);
  return {end, event: text ? textKey(text) : undefined};
}

function readEscape(bytes: Buffer, start: number, isCursorDue: boolean): Token | undefined {
  if (start + 1 === bytes.length) return undefined;
  const introducer = characterAt(bytes, start + 1);
  if (introducer === '[') return readCsi(bytes, start, isCursorDue);
  if (introducer === 'O') return readSs3(bytes, start);
  const opening = replyOpenings[introducer];
  if (opening && start + 2 === bytes.length) return undefined;
  if (opening?.test(characterAt(bytes, start + 2))) return {end: start + 2, opens: 'string'};
  return readAltKey(bytes, start);
}

/** ESC and one character. */
export function readAltKey(bytes: Buffer, start: number): Token | undefined {
  const end = characterEnd(bytes, start + 1);
  if (end === undefined) return undefined;
  const [character] = decodeText(bytes, start + 1, end);
  if (!character) return {end};
  const {alt} = kittyModifiers;
  const code = bytes[start + 1];
  const sequence = `\x1b${character}`;
  const event = isControl(code)
    ? controlKey(code, alt, sequence)
    : characterKey(character, alt, sequence);
  return {end, event};
}

/** rxvt and macOS put ESC before a key's sequence for Alt. Before a report, it is the Escape key. */
function readDoubleEscape(bytes: Buffer, start: number, isCursorDue: boolean): Token | undefined {
  if (start + 2 === bytes.length) return undefined;
  const introducer = characterAt(bytes, start + 2);
  if (!'[O'.includes(introducer) && !replyOpenings[introducer]) return readAltKey(bytes, start);
  const inner = readEscape(bytes, start + 1, isCursorDue);
  if (!inner) return undefined;
  const {end, event} = inner;
  if (event?.type !== 'key' || event.alt || event.eventType) {
    return {end: start + 1, event: escapeKey};
  }
  return {end, event: {...event, alt: true, text: '', sequence: `\x1b${event.sequence}`}};
}

function readCsi(bytes: Buffer, start: number, isCursorDue: boolean): Token | undefined {
  const first = start + 2;
  if (characterAt(bytes, first) === 'M') return readX10Mouse(bytes, first + 1);
  let index = characterAt(bytes, first) === '[' ? first + 1 : first;
  const digitsStart = index;
  const limit = start + maxSequenceLength;
  while (index < limit && isDigit(bytes[index])) index++;
  // rxvt ends a shifted key with `$`, which everywhere else comes before the final byte.
  const isRxvtShift = index > digitsStart && characterAt(bytes, index) === '$';
  if (!isRxvtShift) while (index < limit && isParameter(bytes[index])) index++;

  if (index === limit) return {end: index, opens: 'overlong'};
  if (index === bytes.length) return undefined;
  if (!isRxvtShift && !isFinal(bytes[index])) {
    return index === first ? readAltKey(bytes, start) : {end: index};
  }
  const end = index + 1;
  const sequence = bytes.toString('latin1', start, end);
  if (sequence === pasteStart) return {end, opens: 'paste'};
  return {end, event: decodeCsi(sequence, isCursorDue)};
}

function readX10Mouse(bytes: Buffer, start: number): Token | undefined {
  let end = start;
  for (let count = 0; count < 3; count++) {
    if (end === bytes.length) return undefined;
    if (bytes[end] > 0 && bytes[end] < 0x20) return {end};
    end += lostByte.equals(bytes.subarray(end, end + lostByte.length)) ? lostByte.length : 1;
  }
  if (end > start + 3) return {end};
  return {end, event: x10MouseEvent(bytes[start], bytes[start + 1], bytes[start + 2])};
}

function readSs3(bytes: Buffer, start: number): Token | undefined {
  const longest = '\x1bO1;256A'.length;
  const [sequence, final] =
    /^\x1bO[\d;]{0,5}(.?)/s.exec(bytes.toString('latin1', start, start + longest)) ?? [];
  if (!sequence || !final) return undefined;
  const event = decodeSs3(sequence);
  return event ? {end: start + sequence.length, event} : readAltKey(bytes, start);
}
