import {Col, Row, useBreakpoint, useTerminal, useWindowSize} from 'platen';
import {Bar, BarChart, Card, useTheme} from 'platen/ui';
import type {ReactNode} from 'react';
import {useMachine} from '../machine/use-machine.js';
import {formatBytes, formatPercent, loadColor} from './format.js';
import {HistoryChart} from './history-chart.js';

export function Charts(): ReactNode {
  const {cpu, cores, cpuHistory, memory, memoryHistory} = useMachine();
  const {colors} = useTheme();
  const {rows} = useWindowSize();
  const {isInteractive} = useTerminal();
  // A pipe gets a single sample, which makes no line.
  const isBrief = useBreakpoint() === 'xs' || rows < 22 || !isInteractive;
  const height = isBrief ? 1 : Math.min(11, Math.round(rows / 4));
  const gauges = [
    {
      title: 'CPU',
      history: cpuHistory,
      color: colors.accent,
      share: cpu,
      footer: `${cores.length} cores`,
    },
    {
      title: 'Memory',
      history: memoryHistory,
      color: colors.info,
      share: memoryHistory.at(-1) ?? 0,
      footer: `${formatBytes(memory.used)}/${formatBytes(memory.total)}`,
    },
  ];
  return (
    <Row flexShrink={0}>
      {gauges.map(({title, history, color, share, footer}) => (
        <Col key={title} span={isBrief ? 6 : 4} sm={6}>
          <Card title={`${title} ${formatPercent(share)}`} footer={footer}>
            {isBrief ? (
              <Bar value={share} color={color} track />
            ) : (
              <HistoryChart history={history} color={color} height={height} />
            )}
          </Card>
        </Col>
      ))}
      <Col span={isBrief ? 0 : 4} sm={0}>
        <Card title="Cores" flexGrow={1}>
          <BarChart
            data={cores.map((value, index) => ({
              label: `${index}`,
              value,
              color: loadColor(value, colors),
            }))}
            max={100}
            format={formatPercent}
            height={height}
          />
        </Card>
      </Col>
    </Row>
  );
}
