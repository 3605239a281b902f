import {Box, Col, Row, Text, useApp} from 'platen';
import type {Metadata} from 'platen/router';
import {Banner, Button, Card, Checkbox, List, Sparkline, Spinner, useTheme} from 'platen/ui';
import {type ReactNode, useState} from 'react';
import {formatBytes, useFrameLog} from '../components/frame-log.js';
import {Lesson} from '../components/lesson.js';

export const metadata: Metadata = {title: 'Platen tour: bytes'};

const rows = Array.from({length: 10_000}, (_, index) => `Row ${index + 1}`);

function LastFrame(): ReactNode {
  const {colors} = useTheme();
  const last = useFrameLog().at(-1);
  return (
    <Card
      title="Last frame"
      footer={`bytes, in ${(last?.renderTime ?? 0).toFixed(1)} ms`}
      flexGrow={1}
      alignItems="center"
      justifyContent="center"
    >
      <Banner color={colors.success}>{last?.bytes ?? 0}</Banner>
    </Card>
  );
}

function Chart(): ReactNode {
  const {colors} = useTheme();
  const sizes = useFrameLog().map(frame => frame.bytes);
  return (
    <Card
      title="Each frame, on a log scale"
      footer={`largest ${formatBytes(Math.max(0, ...sizes))}`}
      flexGrow={1}
    >
      <Sparkline
        data={sizes.map(Math.log10)}
        min={0}
        color={colors.success}
        height={4}
        flexGrow={1}
      />
    </Card>
  );
}

function Experiments(): ReactNode {
  const {redraw} = useApp();
  const [digit, setDigit] = useState(0);
  const [isSpinning, setIsSpinning] = useState(false);
  return (
    <Card title="Change something" flexGrow={1} gap={1}>
      <Box columnGap={1}>
        <Button onPress={() => setDigit((digit + 1) % 10)}>One cell</Button>
        <Text>{digit}</Text>
      </Box>
      <Button onPress={() => redraw()}>Every cell</Button>
      <Box columnGap={1}>
        <Checkbox label="Animate" value={isSpinning} onChange={setIsSpinning} />
        {isSpinning && <Spinner />}
      </Box>
    </Card>
  );
}

export default function Bytes(): ReactNode {
  return (
    <Lesson
      title="Only changes are sent"
      says="This meter counts every frame but its own."
      task="change one cell, then every cell. At rest, nothing is sent."
    >
      <Row>
        <Col span={4} xs={6}>
          <Experiments />
        </Col>
        <Col span={4} sm={5} xs={6}>
          <LastFrame />
        </Col>
        <Col span={4} sm={3} xs={0}>
          <Card title="Scroll" flexGrow={1}>
            <List items={rows} height={5} />
          </Card>
        </Col>
      </Row>
      <Chart />
    </Lesson>
  );
}
