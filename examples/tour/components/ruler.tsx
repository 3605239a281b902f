import {Box, Text, useBreakpoint} from 'platen';
import {useTheme} from 'platen/ui';
import type {ReactNode} from 'react';

const ranges = {xs: '< 60', sm: '60+', md: '90+', lg: '120+'};

/** The four breakpoints side by side, with the one in force filled. */
export function Ruler(): ReactNode {
  const {colors} = useTheme();
  const current = useBreakpoint();
  return (
    <Box columnGap={1} justifyContent="center" flexWrap="wrap">
      {Object.entries(ranges).map(([name, range]) => (
        <Text
          key={name}
          bold={name === current}
          inverse={name === current}
          color={name === current ? colors.info : colors.muted}
        >
          {` ${name} ${range} `}
        </Text>
      ))}
    </Box>
  );
}
