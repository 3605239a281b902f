const reports = [
  /^\[<[\d;-]+[Mm]/,
  /^\[M[^\x01-\x1f]{3}/,
  /^\[[?>][\d;]+\$?[a-z]/,
  /^\[\d+;[\d;]+[Rt]/,
  /^\[200~/,
  /^\]\d+;/,
  /^P[>!\d][|$+]/,
  /^_Gi=/,
];
const wholeKey = /^(?:\[[\d;:]*[A-DFHZ~u]|\[[IO]|O[A-D])$/;
const startOfReport = /^\[(?:[<?>]?[\d;-]{0,32}\$?|M[^\x01-\x1f]{0,2})$/;

/**
 * On a slow link, a sequence's ESC can time out as the Escape key before the rest arrives. This
 * tells that rest from typing, by forms that nobody types just after Escape.
 */
export function classifyAfterEscape(bytes: Buffer): 'tail' | 'typing' | 'undecided' {
  const text = bytes.toString('latin1', 0, 64);
  if (wholeKey.test(text) || reports.some(report => report.test(text))) return 'tail';
  return startOfReport.test(text) ? 'undecided' : 'typing';
}
