import {Col, Row} from 'platen';
import {BarChart, Canvas, Card, Line, LineChart, Point, Sparkline, useTheme} from 'platen/ui';
import type {ReactElement} from 'react';

export const metadata = {title: 'Pictures'};

const wave = (length: number, at: (x: number) => number | null): (number | null)[] =>
  Array.from({length}, (_, x) => at(x));

const reads = wave(61, x => 900 + 500 * Math.sin(x / 7) + 120 * Math.sin(x / 1.9));
const writes = wave(61, x => (x > 38 && x < 43 ? null : 350 + 250 * Math.cos(x / 5)));
const load = wave(200, x => Math.sin(x / 5) + Math.sin(x / 2.1) / 2);
const profit = [42, 67, -18, 25, null, 88];
const months = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'];
const languages = Object.entries({TypeScript: 5400, Rust: 3150, Go: 1920, Shell: 310});

const corner = (at: number): [x: number, y: number] => [
  Math.sin((at * 4 * Math.PI) / 5),
  Math.cos((at * 4 * Math.PI) / 5),
];

function Star({resolution}: {resolution: '1x2' | '2x2' | '2x4'}): ReactElement {
  const {colors} = useTheme();
  return (
    <Canvas resolution={resolution} xRange={[-1, 1]} yRange={[-0.85, 1]} width={14} height={7}>
      {[0, 1, 2, 3, 4].map(at => {
        const [[x1, y1], [x2, y2]] = [corner(at), corner(at + 1)];
        return <Line key={at} x1={x1} y1={y1} x2={x2} y2={y2} color={colors.info} />;
      })}
      <Point x={0} y={1} color={colors.warning} />
    </Canvas>
  );
}

export default function Pictures(): ReactElement {
  const {colors} = useTheme();
  const bars = profit.map((value, at) => ({
    label: months[at],
    value,
    color: (value ?? 0) < 0 ? colors.danger : colors.success,
  }));
  return (
    <>
      <Card title="LineChart">
        <LineChart
          height={10}
          series={[
            {name: 'reads', data: reads},
            {name: 'writes', data: writes},
          ]}
          formatX={minute => `${minute}m`}
        />
      </Card>
      <Row>
        <Col xs={12} sm={6}>
          <Card title="BarChart" flexGrow={1}>
            <BarChart data={bars} height={11} />
          </Card>
        </Col>
        <Col xs={12} sm={6} flexDirection="column">
          <Card title="Horizontal">
            <BarChart
              orientation="horizontal"
              data={languages.map(([label, value]) => ({label, value}))}
              height={7}
            />
          </Card>
          <Card title="Sparkline">
            <Sparkline data={load} height={2} color={colors.info} />
          </Card>
        </Col>
      </Row>
      <Card title="Canvas" flexDirection="row" justifyContent="space-around">
        <Star resolution="1x2" />
        <Star resolution="2x2" />
        <Star resolution="2x4" />
      </Card>
    </>
  );
}
