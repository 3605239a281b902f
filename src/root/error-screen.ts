import {readFileSync} from 'node:fs';
import {isAbsolute, relative} from 'node:path';
import {fileURLToPath} from 'node:url';
import {inspect} from 'node:util';
import type {Palette} from '../../layout/text/palette.js';
import {sgr} from '../../layout/text/sgr.js';
import {shapeString} from '../../layout/text/shape.js';
import {styledLines} from '../../layout/text/styled-string.js';

const CONTEXT_LINES = 3;
const MAX_FRAMES = 10;
const MAX_LINE_LENGTH = 200;

type Frame = {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
};

const styled = (parameters: string, text: string): string => sgr(parameters) + text + sgr('');
const dim = (text: string): string => styled('2', text);
const plain = (text: string): string =>
  styledLines(shapeString(text, 1), {colorDepth: 1, hasStyles: false}).join('\n');

/** The stack's frames in the app's own code. */
function framesOf({stack = ''}: Error): Frame[] {
  const matches = stack.matchAll(/^\s+at (?:async )?(?:(.+?) \()?(.+?):(\d+):(\d+)\)?$/gm);
  return Array.from(matches, ([, name = '', place, line, column]) => ({
    name,
    file: place.startsWith('file:///') ? fileURLToPath(place) : place,
    line: Number(line),
    column: Number(column),
  })).filter(({file}) => isAbsolute(file) && !/[\\/]node_modules[\\/]/.test(file));
}

function placeOf({file, line, column}: Frame): string {
  const path = relative(process.cwd(), file);
  return `${path.startsWith('..') ? file : path}:${line}:${column}`;
}

function excerpt({file, line}: Frame): string[] {
  let source: string[];
  try {
    source = readFileSync(file, 'utf8').split(/\r?\n/);
  } catch {
    // The code may have come from memory, or from another machine.
    return [];
  }
  const first = Math.max(1, line - CONTEXT_LINES);
  const shown = source.slice(first - 1, line + CONTEXT_LINES);
  const digits = `${first + shown.length - 1}`.length;
  const rows = shown.map((code, index) => {
    const number = `${first + index}`.padStart(digits);
    const text = plain(code.slice(0, MAX_LINE_LENGTH).replaceAll('\t', '  '));
    return first + index === line
      ? styled('1;31', `> ${number} | ${text}`)
      : `${dim(`  ${number} |`)} ${text}`;
  });
  return ['', ...rows];
}

/** An error as lines to read: its message, the source that threw it, and the way there. */
export function errorScreen(error: unknown, palette: Palette): string {
  const isError = error instanceof Error;
  const message = isError ? error.message : typeof error === 'string' ? error : inspect(error);
  const frames = isError ? framesOf(error).slice(0, MAX_FRAMES) : [];
  const lines = ['', `${styled('1;97;41', ' ERROR ')} ${plain(message)}`];
  if (frames.length > 0) {
    const calls = frames.map(frame => `- ${frame.name && `${frame.name} `}${dim(placeOf(frame))}`);
    lines.push('', dim(placeOf(frames[0])), ...excerpt(frames[0]), '', ...calls);
  }
  if (isError && error.cause instanceof Error)
    lines.push('', `Caused by: ${plain(error.cause.message)}`);
  return styledLines(
    shapeString(`${lines.map(line => line && ` ${line}`).join('\n')}\n`, 1),
    palette,
  ).join('\n');
}
