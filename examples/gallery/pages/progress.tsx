import {Box, useAnimation} from 'platen';
import {Bar, Card, ProgressBar, Spinner, useTheme} from 'platen/ui';
import type {ReactElement} from 'react';

export const metadata = {title: 'Progress'};

const spinners = ['dots', 'line', 'arc', 'bouncingBar', 'star'] as const;
const LEVELS = 12;

export default function Progress(): ReactElement {
  const {colors} = useTheme();
  const {frame} = useAnimation({interval: 80});
  const done = (37 + frame / 2) % 100;
  return (
    <>
      <Card title="Spinner" flexDirection="row" flexWrap="wrap" columnGap={3}>
        {spinners.map(type => (
          <Spinner key={type} type={type} label={type} />
        ))}
      </Card>
      <Card title="ProgressBar" gap={1}>
        <ProgressBar label="Fetch  " value={100} />
        <ProgressBar label="Compile" value={done} />
        <ProgressBar label="Test   " value={3} max={12} format={(at, all) => `${at}/${all}`} />
        <ProgressBar label="Deploy " />
      </Card>
      <Card title="Bar">
        <Box height={4} columnGap={1}>
          {Array.from({length: LEVELS}, (_, at) => (
            <Bar
              key={at}
              orientation="vertical"
              width={2}
              color={at % 2 ? colors.info : colors.accent}
              value={55 + 45 * Math.sin(at / 1.7 + frame / 6)}
            />
          ))}
        </Box>
      </Card>
    </>
  );
}
