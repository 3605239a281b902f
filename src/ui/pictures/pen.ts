import {type ColorName, fitLines, type Surface, textWidth, useTerminal} from '../../index.js';
import {useTheme} from '../theme/use-theme.js';

/** What charts write their axes and labels with. */
export type Pen = {
  readonly ambiguousWidth: 1 | 2;
  readonly lineColor: ColorName;
  readonly labelColor: ColorName;
  /** A colour for each series in turn. */
  seriesColor(index: number): ColorName;
  widthOf(text: string): number;
  /** Text on one line, cut to a width. */
  cut(text: string, width: number): string;
  /** Box-drawing characters, or ASCII where those would take two cells each. */
  rule(text: string): string;
  /** Writes a note in the middle of a chart that has nothing to show. */
  placeholder(surface: Surface): void;
};

export function usePen(): Pen {
  const {colors} = useTheme();
  const {ambiguousWidth} = useTerminal();
  const series = [colors.accent, colors.info, colors.warning, colors.success, colors.danger];
  const cut = (text: string, width: number): string =>
    fitLines(text.replace(/[\t\r\n]+/g, ' '), width, {wrap: 'truncate', ambiguousWidth})[0] ?? '';
  return {
    ambiguousWidth,
    lineColor: colors.border,
    labelColor: colors.muted,
    seriesColor: index => series[index % series.length],
    widthOf: text => textWidth(text, {ambiguousWidth}),
    cut,
    rule: text =>
      ambiguousWidth === 1 ? text : text.replace(/./g, line => ({'─': '-', '│': '|'})[line] ?? '+'),
    placeholder({width, height, write}): void {
      const text = cut('No data', width);
      write(Math.max(0, width - text.length) >> 1, (height - 1) >> 1, text, {color: colors.muted});
    },
  };
}
