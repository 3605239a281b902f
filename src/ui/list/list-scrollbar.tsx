import type {ReactElement} from 'react';
import {Scrollbar} from '../../index.js';
import {useTheme} from '../theme/use-theme.js';
import {hiddenLines} from './geometry.js';
import type {Move, Plan} from './row-window.js';

/** Rows out of view have no known height, so the bar counts in parts of a row, whatever its height. */
const PARTS = 1000;

type Props = {readonly plan: Plan; readonly onMove?: (move: Move) => void};

export function ListScrollbar({plan: {view, rows}, onMove}: Props): ReactElement {
  const {colors} = useTheme();
  const last = view.end - 1;
  const top = Math.round(PARTS * (view.index + view.skip / rows.heightOf(view.index)));
  const cut = hiddenLines(view, last, rows).below / rows.heightOf(last);
  const size = Math.round(PARTS * (view.end - cut)) - top;
  const total = PARTS * rows.count;
  const scrollTo = (offset: number): void => {
    if (offset >= total - size) onMove?.({kind: 'to', index: rows.count - 1, fraction: 1});
    else onMove?.({kind: 'to', index: Math.floor(offset / PARTS), fraction: (offset / PARTS) % 1});
  };
  return (
    <Scrollbar
      color={colors.border}
      contentSize={total}
      viewportSize={size}
      offset={top}
      onScroll={onMove && scrollTo}
    />
  );
}
