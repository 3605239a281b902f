import {LineChart, type LineChartProps} from 'platen/ui';
import type {ReactNode} from 'react';
import {INTERVAL_MS} from '../machine/monitor.js';
import {HISTORY} from '../machine/snapshot.js';
import {formatPercent} from './format.js';

/** Percentages over the last minute, with the present at the right. */
export function HistoryChart({history, ...chart}: LineChartProps & {history: number[]}): ReactNode {
  const points = Array.from({length: HISTORY + 1}, (_, index) => {
    const ago = HISTORY - index;
    return [(-ago * INTERVAL_MS) / 1000, history[history.length - 1 - ago]] as const;
  });
  return (
    <LineChart
      data={points}
      min={0}
      max={Math.max(100, ...history)}
      format={formatPercent}
      formatX={seconds => (seconds === 0 ? 'now' : `${seconds}s`)}
      {...chart}
    />
  );
}
