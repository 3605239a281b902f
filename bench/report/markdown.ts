export type Table = {caption: string; head: string[]; rows: string[][]};

/** Three significant digits, but never rounder than a whole number. */
export function figure(value: number): string {
  const digits =
    Math.abs(value) >= 100 ? {maximumFractionDigits: 0} : {maximumSignificantDigits: 3};
  return value.toLocaleString('en-US', digits);
}

/** A cell that is blank for what was not run. */
export const optionalFigure = (value: number | undefined): string =>
  value === undefined ? '' : figure(value);

/** Markdown that also lines up in a terminal. Columns of figures are set to the right. */
export function toMarkdown({caption, head, rows}: Table): string {
  const columns = head.map((title, x) => ({
    width: Math.max(3, title.length, ...rows.map(row => row[x].length)),
    isFigures: x > 0 && rows.every(row => /^[-+]?[\d.,]*( ?[a-zA-Z]{1,2})?$/.test(row[x])),
  }));
  const line = (cells: string[]): string => {
    const padded = columns.map(({width, isFigures}, x) =>
      isFigures ? cells[x].padStart(width) : cells[x].padEnd(width),
    );
    return `| ${padded.join(' | ')} |`;
  };
  const rule = columns.map(({width, isFigures}) => (isFigures ? ':' : '').padStart(width, '-'));
  return [caption, '', line(head), line(rule), ...rows.map(line)].join('\n');
}
