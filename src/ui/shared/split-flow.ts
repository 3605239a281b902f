import type {BoxProps} from '../../index.js';

/** For a widget that wraps its children in a second box: the props that arrange them, and the rest. */
export function splitFlow(props: BoxProps): {flow: BoxProps; box: BoxProps} {
  const {flexDirection = 'column', flexWrap, gap, rowGap, columnGap, ...rest} = props;
  const {alignItems, alignContent, justifyContent, ...box} = rest;
  const alignment = {alignItems, alignContent, justifyContent};
  return {flow: {flexDirection, flexWrap, gap, rowGap, columnGap, ...alignment}, box};
}
