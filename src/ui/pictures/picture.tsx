import {type ReactElement, type ReactNode, useRef} from 'react';
import {Box, type BoxProps, type DOMElement, type Surface} from '../../index.js';
import {useGrowth} from '../shared/use-growth.js';

type Props = Omit<BoxProps, 'draw'> & {
  /** Its size where nothing else decides. */
  readonly natural: readonly [width: number, height: number];
  /** The ways in which it takes up spare room, unless it is given a size. */
  readonly fills: 'across' | 'down' | 'both';
  readonly draw: (surface: Surface) => void;
  readonly children?: ReactNode;
};

/** A box that is drawn on rather than filled with elements, and so has no size of its own. */
export function Picture({natural, fills, draw, children, ...box}: Props): ReactElement {
  const ref = useRef<DOMElement>(null);
  const across = fills !== 'down' && box.width === undefined;
  const down = fills !== 'across' && box.height === undefined;
  const flexGrow = useGrowth(ref, {across, down});
  const [width, height] = natural;
  const isStrip = fills === 'across' && box.height === undefined;
  const isPillar = fills === 'down' && box.width === undefined;
  return (
    <Box flexGrow={flexGrow} {...box} ref={ref} flexDirection="row">
      <Box
        width={width}
        height={isStrip ? height : undefined}
        flexGrow={Number(!isPillar)}
        overflow="hidden"
        draw={draw}
      >
        <Box height={height} />
        {children}
      </Box>
    </Box>
  );
}
