import type {BoxProps} from '../../index.js';

/** Box props for a border on one side only. */
export const edge = (
  side: 'top' | 'bottom' | 'left',
  borderStyle: BoxProps['borderStyle'] = 'single',
): BoxProps => ({
  borderStyle,
  borderTop: side === 'top',
  borderBottom: side === 'bottom',
  borderLeft: side === 'left',
  borderRight: false,
});
