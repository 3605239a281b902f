import {Box, Text, useAnimation} from 'platen';
import {Bar, Card, Trail, useTheme, useTween} from 'platen/ui';
import type {ReactElement} from 'react';

export const metadata = {title: 'Motion'};

const easings = ['linear', 'ease-in', 'ease-out', 'ease-in-out', 'spring'] as const;
const steps = ['Resolved 214 packages', 'Compiled 38 pages', 'Ran 96 tests', 'Deployed'];

function Glide({easing, isOut}: {easing: (typeof easings)[number]; isOut: boolean}): ReactElement {
  const value = useTween(isOut ? 75 : 25, {duration: 1200, easing});
  const color = useTween(isOut ? '#2f9e8f' : '#d9577e', {duration: 1200, easing});
  return (
    <Box>
      <Box width={12} flexShrink={0}>
        <Text>{easing}</Text>
      </Box>
      <Bar value={value} color={color} track />
    </Box>
  );
}

export default function Motion(): ReactElement {
  const {colors} = useTheme();
  const {frame} = useAnimation({interval: 2000});
  return (
    <>
      <Card title="useTween" gap={1}>
        {easings.map(easing => (
          <Glide key={easing} easing={easing} isOut={frame % 2 === 0} />
        ))}
      </Card>
      <Card title="Trail" height={steps.length + 2}>
        <Trail key={frame >> 1} interval={250}>
          {steps.map(step => (
            <Text key={step}>
              <Text color={colors.success}>✓</Text> {step}
            </Text>
          ))}
        </Trail>
      </Card>
    </>
  );
}
