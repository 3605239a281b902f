import type {InputEvent, KeyInput} from '../events.js';
import {kittyModifiers} from '../kitty.js';
import {codePointKey, kittyKey, readModifiers} from './code-point-keys.js';
import {letterKeys, numberedKeys} from './key-names.js';
import {characterKey, namedKey} from './keys.js';
import {mouseEvent} from './mouse.js';

const {shift, ctrl} = kittyModifiers;
const rxvtSuffixes: Record<string, number> = {'~': 0, $: shift, '^': ctrl, '@': ctrl | shift};
const rxvtArrows = 'abcde';
const modifyOtherKeys = '27';
const applicationKeypad = {finals: 'jklmnopqrstuvwxyX', characters: '*+,-./0123456789='};

export const replyOf = (sequence: string): InputEvent => ({type: 'reply', kind: 'other', sequence});

function modifiedKey(
  name: string | undefined,
  field: string | undefined,
  implied: number,
  sequence: string,
): KeyInput | undefined {
  if (!name) return undefined;
  const [modifiers, eventType] = readModifiers(field);
  const key = namedKey(name, modifiers | implied, sequence);
  return eventType ? {...key, eventType} : key;
}

/** `1;5A`, or `5A` from older terminals. rxvt puts the letter in lower case for one modifier. */
function letterKey(body: string, rxvtModifier: number, sequence: string): KeyInput | undefined {
  const final = body.slice(-1);
  const field = /^(?:1?;)?([\d:]*).$/.exec(body)?.[1];
  if (field === undefined) return undefined;
  if (final === 'Z') return modifiedKey('tab', field, shift, sequence);
  if (!rxvtArrows.includes(final)) return modifiedKey(letterKeys[final], field, 0, sequence);
  return field
    ? undefined
    : modifiedKey(letterKeys[final.toUpperCase()], '', rxvtModifier, sequence);
}

function csiKey(body: string, sequence: string): KeyInput | undefined {
  // The Linux console doubles the bracket for F1 to F5, and PuTTY for its page keys.
  if (/^\[[A-E]$/.test(body)) return namedKey(`f${body.charCodeAt(1) - 0x40}`, 0, sequence);
  const [, parameters, final] = /^\[?([\d:;]*)(.)$/.exec(body) ?? [];
  if (!final) return undefined;
  const fields = parameters.split(';');
  if (final === 'u') return parameters ? kittyKey(fields, sequence) : undefined;
  if (!(final in rxvtSuffixes)) return letterKey(body, shift, sequence);
  if (fields[0] === modifyOtherKeys && fields.length === 3) {
    return codePointKey(Number(fields[2]), readModifiers(fields[1])[0], sequence);
  }
  return modifiedKey(numberedKeys[Number(fields[0])], fields[1], rxvtSuffixes[final], sequence);
}

function cursorReport(body: string, isDue: boolean): InputEvent | undefined {
  const [, row, column] = (/^(\d{1,9});(\d{1,9})R$/.exec(body) ?? []).map(Number);
  const couldBeF3 = row === 1 && column >= 2 && column <= 16;
  if (row === undefined || (couldBeF3 && !isDue)) return undefined;
  return {type: 'reply', kind: 'cursor', x: Math.max(column - 1, 0), y: Math.max(row - 1, 0)};
}

/** What a complete `CSI …` sequence means. One that is not understood is never a key. */
export function decodeCsi(sequence: string, isCursorReportDue: boolean): InputEvent | undefined {
  const body = sequence.slice(2);
  const mouse = /^<(\d{1,9});(-?\d{1,9});(-?\d{1,9})([Mm])$/.exec(body);
  if (mouse) return mouseEvent(+mouse[1], +mouse[2], +mouse[3], mouse[4] === 'm');
  if (body === 'I' || body === 'O') return {type: 'focus', isFocused: body === 'I'};
  return cursorReport(body, isCursorReportDue) ?? csiKey(body, sequence) ?? replyOf(sequence);
}

/** The key of a complete `SS3 …` sequence, if it is one. */
export function decodeSs3(sequence: string): KeyInput | undefined {
  const body = sequence.slice(2);
  if (body === 'M') return namedKey('enter', 0, sequence);
  const keypad = body.length === 1 ? applicationKeypad.finals.indexOf(body) : -1;
  if (keypad >= 0) return characterKey(applicationKeypad.characters[keypad], 0, sequence);
  return letterKey(body, ctrl, sequence);
}
