import type {Theme} from '../../theme/theme.js';
import {loadLanguage} from './languages.js';
import loadHighlighter from './load-highlighter.cjs';

export type Role = keyof Theme['syntax'] | 'comment' | 'added' | 'removed';

/** A stretch of a line in one colour. */
export type Token = {readonly text: string; readonly role?: Role};

export type Highlighted = {
  readonly lines: readonly (readonly Token[])[];
  /** For each line, whether it begins inside something, such as a comment or a string. */
  readonly beginsInside: readonly boolean[];
};

/** highlight.js's scopes. One that is not listed takes the role of the scope around it. */
const scopes: Record<Role | 'plain', string> = {
  keyword: 'keyword doctag name selector-tag template-tag meta bullet',
  string: 'string regexp link code',
  literal: 'number literal symbol attr attribute variable template-variable selector-attr',
  title: 'title section selector-id selector-class selector-pseudo',
  type: 'type built_in class_',
  comment: 'comment quote',
  added: 'addition',
  removed: 'deletion',
  plain: 'subst',
};

let roles: Map<string, string> | undefined;

function roleOf(classes: string, outer: Role | undefined): Role | undefined {
  roles ??= new Map(
    Object.entries(scopes).flatMap(([role, names]) => names.split(' ').map(name => [name, role])),
  );
  const [scope, detail] = classes.replace('hljs-', '').split(' ');
  const role = roles.get(detail) ?? roles.get(scope) ?? outer;
  return role === 'plain' ? undefined : (role as Role | undefined);
}

const escaped: Record<string, string> = {amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'"};

function readMarkup(markup: string): Highlighted {
  const lines: Token[][] = [[]];
  const open: (Role | undefined)[] = [];
  const beginsInside = [false];
  for (const [part, classes] of markup.matchAll(/<span class="([^"]*)">|<\/span>|\n|[^<\n]+/g)) {
    if (classes !== undefined) open.push(roleOf(classes, open.at(-1)));
    else if (part === '</span>') open.pop();
    else if (part === '\n') {
      lines.push([]);
      beginsInside.push(open.length > 0);
    } else {
      const text = part.replace(/&(amp|lt|gt|quot|#x27);/g, (_, name: string) => escaped[name]);
      lines[lines.length - 1].push({text, role: open.at(-1)});
    }
  }
  return {lines, beginsInside};
}

/** Some grammars take time by the square or the cube of a line's length, so a longer one is left plain. */
const MAX_LINE_LENGTH = 1000;

const isTooLong = (line: string): boolean => line.length > MAX_LINE_LENGTH;

/** Splits code into lines of tokens. In a language that is not known, each line is one token. */
export function highlight(code: string, language: string | undefined): Highlighted {
  const name = language && loadLanguage(language);
  const texts = code.split('\n');
  if (!name) return {lines: texts.map(text => [{text}]), beginsInside: texts.map(() => false)};
  const short = texts.map(text => (isTooLong(text) ? '' : text)).join('\n');
  const {value} = loadHighlighter().highlight(short, {language: name, ignoreIllegals: true});
  const {lines, beginsInside} = readMarkup(value);
  return {lines: texts.map((text, at) => (isTooLong(text) ? [{text}] : lines[at])), beginsInside};
}
