import unicode11 from '@xterm/addon-unicode11';
import xterm from '@xterm/headless';

const attributes = [
  'Bold',
  'Dim',
  'Italic',
  'Underline',
  'Strikethrough',
  'Inverse',
  'Invisible',
  'Blink',
  'Overline',
];

const underlineStyles = {2: 'double', 3: 'curly', 4: 'dotted', 5: 'dashed'};

const color = (isDefault, isRgb, value) => {
  if (isDefault) return undefined;
  return isRgb ? `#${value.toString(16).padStart(6, '0')}` : value;
};

/** xterm.js: the independent judge of the bytes that Platen writes. */
export class Emulator {
  terminal;

  constructor(columns = 80, rows = 24, options = {}) {
    this.terminal = new xterm.Terminal({
      cols: columns,
      rows,
      scrollback: 10_000,
      allowProposedApi: true,
      logLevel: 'off',
      ...options,
    });
    this.terminal.loadAddon(new unicode11.Unicode11Addon());
    this.terminal.unicode.activeVersion = '11';
  }

  /** Applies the bytes before it returns; the public `write` would wait for a timer. */
  write(data) {
    this.terminal._core._inputHandler.parse(data);
  }

  /** Makes it a terminal with other ideas of width: `widthOf` gives each code point's. */
  useWidths(widthOf) {
    // xterm.js packs a width, and whether to join the cell before, into one number.
    const charProperties = (code, before) =>
      widthOf(code) === 0 && before ? (before & 6) | 1 : widthOf(code) << 1;
    this.terminal.unicode.register({version: 'other', wcwidth: widthOf, charProperties});
    this.terminal.unicode.activeVersion = 'other';
  }

  resize(columns, rows) {
    this.terminal.resize(columns, rows);
  }

  get buffer() {
    return this.terminal.buffer.active;
  }

  get isAlternate() {
    return this.buffer.type === 'alternate';
  }

  get modes() {
    return this.terminal.modes;
  }

  get cursor() {
    const isVisible = !this.terminal._core.coreService.isCursorHidden;
    return {x: this.buffer.cursorX, y: this.buffer.cursorY, isVisible};
  }

  /** The window's rows, without trailing blanks or trailing empty rows. */
  lines(from = this.buffer.baseY) {
    const lines = [];
    for (let y = from; y < this.buffer.length; y++) {
      lines.push(this.buffer.getLine(y).translateToString().replace(/ +$/, ''));
    }
    while (lines.at(-1) === '') lines.pop();
    return lines;
  }

  /** The scrollback, then the window. */
  history() {
    return this.lines(0);
  }

  text() {
    return this.lines().join('\n');
  }

  /** One cell of the window, with only the fields that are set: `{text: 'a', fg: 1, bold: true}`. */
  cell(x, y) {
    const cell = this.buffer.getLine(this.buffer.baseY + y).getCell(x);
    const result = {text: cell.getChars() || (cell.getWidth() === 0 ? '' : ' ')};
    const fg = color(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor());
    const bg = color(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor());
    if (fg !== undefined) result.fg = fg;
    if (bg !== undefined) result.bg = bg;
    for (const name of attributes) if (cell[`is${name}`]()) result[name.toLowerCase()] = true;
    return {...result, ...this.underlineOf(cell)};
  }

  /** The shape and the colour of a cell's underline, where they are not the plain ones. */
  underlineOf(cell) {
    if (!cell.hasExtendedAttrs() || !cell.isUnderline()) return {};
    // xterm.js reports a link as dashed, so the shape is read from its packed bits.
    const underlineStyle = underlineStyles[(cell.extended._ext >> 26) & 7];
    const packed = cell.extended.underlineColor;
    const mode = (packed >> 24) & 3;
    const isSet = mode !== 0 && packed !== 0x3_ff_ff_ff;
    const underlineColor = color(!isSet, mode === 3, packed & (mode === 3 ? 0xff_ff_ff : 0xff));
    return {...(underlineStyle && {underlineStyle}), ...(isSet && {underlineColor})};
  }

  /** The text, colours and attributes of every cell, as one string that is quick to compare. */
  fingerprint() {
    const {buffer} = this;
    const cell = buffer.getNullCell();
    let result = '';
    for (let y = 0; y < buffer.length; y++) {
      const line = buffer.getLine(y);
      for (let x = 0; x < this.terminal.cols; x++) {
        const text = line.getCell(x, cell).getChars() || ' ';
        if (text === ' ' && cell.isAttributeDefault()) continue;
        const flags = attributes.filter(name => cell[`is${name}`]());
        const colors = [
          cell.getFgColorMode(),
          cell.getFgColor(),
          cell.getBgColorMode(),
          cell.getBgColor(),
        ];
        if (text !== ' ' || flags.length > 0 || colors[0] || colors[2])
          result += `${x},${y},${text},${colors},${flags},${this.linkOf(cell)},${Object.values(this.underlineOf(cell))};`;
      }
    }
    return result;
  }

  /** The address that a cell links to, or nothing. xterm.js has no public way to ask. */
  linkOf(cell) {
    const id = cell.hasExtendedAttrs() && cell.extended.urlId;
    return id ? (this.terminal._core._oscLinkService.getLinkData(id)?.uri ?? '') : '';
  }

  /** Every cell of the window, row by row. */
  cells() {
    const {cols, rows} = this.terminal;
    return Array.from({length: rows}, (_, y) =>
      Array.from({length: cols}, (_, x) => this.cell(x, y)),
    );
  }
}
