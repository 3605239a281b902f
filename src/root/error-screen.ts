import {readFileSync} from 'node:fs';
import {relative} from 'node:path';
import {inspect} from 'node:util';
import type {Palette} from '../../layout/text/palette.js';
import {sgr} from '../../layout/text/sgr.js';
import {shapeString} from '../../layout/text/shape.js';
import {styledLines} from '../../layout/text/styled-string.js';
import {type Frame, framesOf, linesAround} from './stack.js';

const CONTEXT_LINES = 3;
const MAX_FRAMES = 10;

const styled = (parameters: string, text: string): string => sgr(parameters) + text + sgr('');
const dim = (text: string): string => styled('2', text);
const plain = (text: string): string =>
  styledLines(shapeString(text, 1), {colorDepth: 1, hasStyles: false}).join('\n');

function placeOf({path, line, column}: Frame): string {
  const nearby = relative(process.cwd(), path);
  return `${nearby.startsWith('..') ? path : nearby}:${line}:${column}`;
}

function excerpt(frame: Frame): string[] {
  const lines = linesAround(frame, CONTEXT_LINES, path => readFileSync(path, 'utf8'));
  const rows = lines.map(({number, code, isFault}) =>
    isFault
      ? styled('1;31', `> ${number} | ${plain(code)}`)
      : `${dim(`  ${number} |`)} ${plain(code)}`,
  );
  return rows.length > 0 ? ['', ...rows] : [];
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
