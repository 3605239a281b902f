import type {Metadata} from 'platen/router';
import {BarChart, Card, useTheme} from 'platen/ui';
import type {ReactNode} from 'react';
import {formatBytes} from '../components/format.js';
import {useMachine} from '../machine/use-machine.js';

export const metadata: Metadata = {title: 'Dashboard'};

const PROGRAMS = 10;

/** What stands beside the table in a wide window, until a process is opened. */
export default function Overview(): ReactNode {
  const {colors} = useTheme();
  const {processes} = useMachine();
  const totals = new Map<string, number>();
  for (const {name, memory} of processes) {
    if (memory > 0) totals.set(name, (totals.get(name) ?? 0) + memory);
  }
  const largest = [...totals]
    .map(([label, value]) => ({label, value}))
    .sort((a, b) => b.value - a.value)
    .slice(0, PROGRAMS);
  return (
    <Card title="Memory by program" flexGrow={1}>
      <BarChart orientation="horizontal" data={largest} format={formatBytes} color={colors.info} />
    </Card>
  );
}
