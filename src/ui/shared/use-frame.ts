import {type RefObject, useLayoutEffect, useState} from 'react';
import type {BoxProps, DOMElement} from '../../index.js';
import {useTheme} from '../theme/use-theme.js';

export type FrameProps = {
  /** Leaves out the border and the padding. */
  readonly plain?: boolean;
};

type Framed = {
  readonly ref: RefObject<DOMElement | null>;
  readonly boxProps: BoxProps;
  readonly isFocused: boolean;
  readonly isInvalid: boolean;
};

/** Whether an element's parent lays it out in a row, where it does not stretch across by itself. */
function useIsInRow(ref: RefObject<DOMElement | null>): boolean {
  const [isInRow, setIsInRow] = useState(false);
  useLayoutEffect(() => {
    const parent = ref.current?.parentNode;
    const direction = parent?.parentNode ? (parent.style.flexDirection ?? 'row') : 'column';
    setIsInRow(direction.startsWith('row'));
  });
  return isInRow;
}

/** The outer box of a field: bordered in the colour of its state, and as wide as there is room for. */
export function useFrame({ref, boxProps, isFocused, isInvalid}: Framed, plain = false): BoxProps {
  const {colors, borderStyle} = useTheme();
  const fills = useIsInRow(ref) && boxProps.width === undefined;
  const atRest = isInvalid ? colors.danger : colors.border;
  return {
    flexDirection: 'column',
    borderColor: isFocused && !isInvalid ? colors.accent : atRest,
    ...(plain ? undefined : {borderStyle, paddingX: 1}),
    ...(fills ? {flexGrow: 1, flexBasis: 0, minWidth: plain ? 2 : 6} : undefined),
    ...boxProps,
  };
}
