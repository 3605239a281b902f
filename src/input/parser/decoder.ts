import type {InputEvent} from '../events.js';
import {escapeKey, isControl} from './keys.js';
import {PasteBuffer} from './paste-buffer.js';
import {replyOf} from './sequences.js';
import {
  esc,
  isFinal,
  isParameter,
  maxSequenceLength,
  pasteStart,
  readAltKey,
  readToken,
  type Stream,
  type Token,
} from './tokens.js';

const noBytes = Buffer.alloc(0);
const pasteEnd = Buffer.from('\x1b[201~');
const bell = 0x07;
const backslash = 0x5c;

/** Turns bytes into events, whichever way they are cut into reads. It knows nothing of time. */
export class Decoder {
  cursorReportsDue = 0;
  /** The start of a token that is not complete: about a kilobyte at most. */
  #held: Buffer = noBytes;
  #stream: Exclude<Stream, 'paste'> | PasteBuffer | undefined;
  /** The reply that is being read, cut off at the length of the longest sequence. */
  #string = '';

  /** What more bytes would complete. */
  get waitingFor(): 'nothing' | 'escape' | 'sequence' | 'paste' {
    if (this.#stream) return this.#stream instanceof PasteBuffer ? 'paste' : 'sequence';
    if (this.#held.length === 0) return 'nothing';
    return this.#held.every(byte => byte === esc) ? 'escape' : 'sequence';
  }

  decode(chunk: Buffer): InputEvent[] {
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    const events: InputEvent[] = [];
    let index = 0;
    while (index < bytes.length) {
      const token = this.#read(bytes, index);
      if (!token) break;
      const {end, event, opens} = token;
      if (opens === 'string') this.#string = bytes.toString('latin1', index, end);
      index = end;
      if (opens) this.#stream = opens === 'paste' ? new PasteBuffer() : opens;
      if (event) events.push(event);
      if (event?.type === 'reply' && event.kind === 'cursor' && this.cursorReportsDue > 0) {
        this.cursorReportsDue--;
      }
    }
    // A copy, since the caller may reuse its chunk, and a view would keep all of it alive.
    this.#held = index < bytes.length ? Buffer.from(bytes.subarray(index)) : noBytes;
    return events;
  }

  /** As `decode`, but what is inside a paste stays text, and is never copied to bytes and back. */
  decodeText(text: string): InputEvent[] {
    const events: InputEvent[][] = [];
    for (let start = 0; start < text.length; ) {
      const paste = this.#held.length === 0 && this.#stream;
      if (paste instanceof PasteBuffer) {
        // Up to any sequence, since that may be the end marker, or the first part of it.
        const end = indexOrEnd(text, '\x1b', start);
        const refusal = paste.append(text.slice(start, end));
        if (refusal) events.push([refusal]);
        start = end;
      }
      const end = indexOrEnd(text, pasteStart, start) + pasteStart.length;
      events.push(this.decode(Buffer.from(text.slice(start, end))));
      start = end;
    }
    return events.flat();
  }

  /** Ends whatever is unfinished, and returns what the user can have meant by it. */
  giveUp(): InputEvent[] {
    const held = this.#held;
    const stream = this.#stream;
    this.#held = noBytes;
    this.#stream = undefined;
    if (stream instanceof PasteBuffer) return [stream.finish() ?? []].flat();
    if (stream || held[0] !== esc) return [];
    if (held.length === 1) return [escapeKey];
    if (held.length === 2) return [readAltKey(held, 0)?.event ?? []].flat();
    if (held[1] !== esc) return [];
    this.#held = held.subarray(1);
    return [escapeKey, ...this.giveUp()];
  }

  #read(bytes: Buffer, start: number): Token | undefined {
    if (!this.#stream) return readToken(bytes, start, this.cursorReportsDue > 0);
    if (this.#stream === 'string') return this.#readString(bytes, start);
    if (this.#stream === 'overlong') return this.#skipParameters(bytes, start);
    return this.#readPaste(this.#stream, bytes, start);
  }

  #readPaste(paste: PasteBuffer, bytes: Buffer, start: number): Token | undefined {
    const marker = bytes.indexOf(pasteEnd, start);
    if (marker === start) return this.#close(start + pasteEnd.length, paste.finish());
    const end = marker >= 0 ? marker : startOfCutMarker(bytes, start);
    return end > start ? {end, event: paste.append(bytes.subarray(start, end))} : undefined;
  }

  /** A reply's string ends at BEL or ST. Any other control is a key, and abandons it. */
  #readString(bytes: Buffer, start: number): Token | undefined {
    let end = start;
    while (end < bytes.length && !isControl(bytes[end])) end++;
    const room = maxSequenceLength - this.#string.length;
    this.#string += bytes.toString('latin1', start, Math.min(end, start + room));
    if (end > start) return {end};
    if (bytes[start] === bell) return this.#close(start + 1, replyOf(this.#string));
    if (bytes[start] !== esc) return this.#close(start);
    if (start + 1 === bytes.length) return undefined;
    if (bytes[start + 1] !== backslash) return this.#close(start);
    return this.#close(start + 2, replyOf(this.#string));
  }

  #skipParameters(bytes: Buffer, start: number): Token {
    let end = start;
    while (isParameter(bytes[end])) end++;
    return end > start ? {end} : this.#close(isFinal(bytes[start]) ? start + 1 : start);
  }

  #close(end: number, event?: InputEvent): Token {
    this.#stream = undefined;
    return {end, event};
  }
}

function indexOrEnd(text: string, sought: string, start: number): number {
  const index = text.indexOf(sought, start);
  return index < 0 ? text.length : index;
}

/** Where the bytes end in the first part of a paste's end marker, or else their length. */
function startOfCutMarker(bytes: Buffer, start: number): number {
  for (let at = Math.max(start, bytes.length - pasteEnd.length + 1); at < bytes.length; at++) {
    if (pasteEnd.compare(bytes, at, bytes.length, 0, bytes.length - at) === 0) return at;
  }
  return bytes.length;
}
