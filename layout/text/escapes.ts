import {type CellStyle, FLAGS, LINK_SHIFT} from './cell-style.js';
import {links} from './interned.js';
import {applySgr} from './sgr.js';

const MAX_LINK_LENGTH = 4096;

const CSI = String.raw`(?:\x1b\[|\x9b)([0-?]*)[ -/]*([@-~]?)`;
const OSC = String.raw`(?:\x1b\]|\x9d)([^\x07\x1b\x9c]*)(?:\x07|\x1b\\|\x9c)?`;
// DCS, SOS, PM and APC. tmux's passthrough doubles each ESC inside.
const STRING = String.raw`(?:\x1b[PX^_]|[\x90\x98\x9e\x9f])[^]*?(?:(?<!\x1b)\x1b\\|\x9c|$)`;
const SHORT = String.raw`\x1b[ -/]*[0-~]?`;

/** Matches every escape sequence. It captures a CSI's parameters and final byte, and an OSC's body. */
export const escapeSequences = new RegExp([CSI, OSC, STRING, SHORT].join('|'), 'g');

const introducer = /[\x1b\x90\x98\x9b\x9d-\x9f]/;

function applyLink(style: CellStyle, body: string): CellStyle {
  const [, parameters = '', address = ''] = /^8;([^;]*);(.*)$/s.exec(body) ?? [];
  const isUsable = address && body.length <= MAX_LINK_LENGTH && !/\p{Cc}/u.test(body);
  const id = isUsable ? links.idOf(`${parameters};${address}`) : 0;
  return {...style, attrs: (style.attrs & FLAGS) | (id << LINK_SHIFT)};
}

/**
 * Passes on the text between escape sequences, with the style that SGR and OSC 8 gave it. Every
 * other sequence is dropped. Returns the style at the end.
 */
export function readEscapes(
  text: string,
  initial: CellStyle,
  emit: (text: string, style: CellStyle) => void,
): CellStyle {
  let style = initial;
  let start = 0;
  if (introducer.test(text)) {
    for (const match of text.matchAll(escapeSequences)) {
      if (match.index > start) emit(text.slice(start, match.index), style);
      start = match.index + match[0].length;
      const [, parameters, final, body] = match;
      if (final === 'm' && /^[\d;:]*$/.test(parameters)) style = applySgr(style, parameters);
      else if (body?.startsWith('8;')) style = applyLink(style, body);
    }
  }
  // Text that is all sequences is still a line, though an empty one.
  if (text !== '') emit(start === 0 ? text : text.slice(start), style);
  return style;
}
