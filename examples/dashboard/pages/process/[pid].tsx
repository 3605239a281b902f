import {Box, ScrollView, Text, useHotkey, useTerminal} from 'platen';
import {Link, type Metadata, notFound, type PageProps, useRouter} from 'platen/router';
import {Button, Card, useTheme} from 'platen/ui';
import {type ReactNode, useState} from 'react';
import {formatBytes, formatDuration, formatState} from '../../components/format.js';
import {HistoryChart} from '../../components/history-chart.js';
import type {Process} from '../../machine/snapshot.js';
import {useMachine} from '../../machine/use-machine.js';

export const metadata: Metadata = {title: 'Dashboard: process'};

function Fact({label, children}: {label: string; children: ReactNode}): ReactNode {
  const {colors} = useTheme();
  return (
    <Box>
      <Box width={9} flexShrink={0}>
        <Text color={colors.muted}>{label}</Text>
      </Box>
      <Text wrap="wrap-trim">{children}</Text>
    </Box>
  );
}

function Facts({process, parent}: {process: Process; parent?: Process}): ReactNode {
  const {user, state, cpu, cpuSeconds, memory, ageSeconds, command} = process;
  return (
    <>
      <Fact label="User">{user}</Fact>
      <Fact label="State">
        {formatState(state)}, started {formatDuration(ageSeconds)} ago
      </Fact>
      <Fact label="CPU">
        {cpu.toFixed(1)}%, {formatDuration(cpuSeconds)} in all
      </Fact>
      <Fact label="Memory">{formatBytes(memory)}</Fact>
      {parent && (
        <Fact label="Parent">
          <Link href={`/process/${parent.pid}`}>{`${parent.name} (${parent.pid})`}</Link>
        </Fact>
      )}
      {command ? <Fact label="Command">{command}</Fact> : null}
    </>
  );
}

export default function ProcessPage({params}: PageProps<'/process/[pid]'>): ReactNode {
  const {processes} = useMachine();
  const {isInteractive} = useTerminal();
  const {push} = useRouter();
  const process = processes.find(({pid}) => `${pid}` === params.pid);
  const [name] = useState(process?.name);
  const close = (): void => push('/');
  useHotkey('escape', close, {description: 'close'});
  if (name === undefined) notFound();
  return (
    <Card title={`${name} (${params.pid})`} flexGrow={1}>
      <ScrollView>
        {process ? (
          <Facts process={process} parent={processes.find(({pid}) => pid === process.parent)} />
        ) : (
          <Text>This process has ended.</Text>
        )}
        {process && isInteractive && (
          <HistoryChart history={process.cpuHistory} height={4} flexGrow={1} marginTop={1} />
        )}
      </ScrollView>
      {isInteractive && (
        <Button autoFocus flexShrink={0} onPress={close}>
          Close
        </Button>
      )}
    </Card>
  );
}
