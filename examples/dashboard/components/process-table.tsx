import {
  Box,
  type Breakpoint,
  type DOMElement,
  focusElement,
  useBreakpoint,
  useHotkey,
  useSession,
  useTerminal,
} from 'platen';
import {useRouter, useSearchParams} from 'platen/router';
import {Card, Table, type TableColumn, TextInput, type Theme, useTheme} from 'platen/ui';
import {type ReactNode, useRef, useState} from 'react';
import type {Process} from '../machine/snapshot.js';
import {useMachine} from '../machine/use-machine.js';
import {formatBytes, formatDuration, formatState, loadColor} from './format.js';

const PRINTED_ROWS = 15;

const shownAt: Record<Breakpoint, string[]> = {
  xs: ['pid', 'name', 'cpu', 'memory'],
  sm: ['pid', 'name', 'user', 'cpu', 'memory', 'state'],
  md: ['pid', 'name', 'user', 'cpu', 'memory', 'cpuSeconds', 'state', 'command'],
  lg: ['pid', 'name', 'user', 'cpu', 'memory', 'cpuSeconds', 'state', 'command'],
};

function columnsIn(colors: Theme['colors'], hasCommands: boolean): TableColumn<Process>[] {
  const muted = (): Theme['colors']['muted'] => colors.muted;
  const columns: TableColumn<Process>[] = [
    {key: 'pid', title: 'PID', color: muted},
    {key: 'name', title: 'Name', maxWidth: 24, flexGrow: 1},
    {key: 'user', title: 'User', maxWidth: 12, color: muted},
    {
      key: 'cpu',
      title: 'CPU %',
      format: ({cpu}) => cpu.toFixed(1),
      color: ({cpu}) => (cpu > 0 ? loadColor(cpu, colors) : colors.muted),
    },
    {key: 'memory', title: 'Memory', format: ({memory}) => formatBytes(memory)},
    {key: 'cpuSeconds', title: 'Time', format: ({cpuSeconds}) => formatDuration(cpuSeconds)},
    {key: 'state', title: 'State', format: ({state}) => formatState(state), color: muted},
  ];
  if (hasCommands) columns.push({key: 'command', title: 'Command', flexGrow: 8, color: muted});
  return columns;
}

function matching(processes: Process[], filter: string): Process[] {
  const words = filter.toLowerCase().split(/\s+/);
  return processes.filter(({pid, name, user, command = ''}) => {
    const text = `${pid} ${name} ${user} ${command}`.toLowerCase();
    return words.every(word => text.includes(word));
  });
}

export function ProcessTable({isShown}: {isShown: boolean}): ReactNode {
  const {processes, problem} = useMachine();
  const {colors} = useTheme();
  const {isRemote} = useSession();
  const {isInteractive} = useTerminal();
  const {push} = useRouter();
  const keys = shownAt[useBreakpoint()];
  const [filter, setFilter] = useState(useSearchParams().get('filter') ?? '');
  const field = useRef<DOMElement>(null);
  const table = useRef<DOMElement>(null);
  useHotkey('/', () => focusElement(field.current), {description: 'filter', isActive: isShown});

  // Among equals in any column, the busiest and then the largest come first.
  const found = matching(processes, filter).sort((a, b) => b.cpu - a.cpu || b.memory - a.memory);
  const rows = isInteractive ? found : found.slice(0, PRINTED_ROWS);
  return (
    <Card title="Processes" footer={`${rows.length} of ${processes.length}`} flexGrow={1}>
      {isInteractive && (
        <Box
          ref={field}
          flexShrink={0}
          onKey={key => {
            if (!key.is('escape')) return;
            setFilter('');
            focusElement(table.current);
          }}
        >
          <TextInput
            plain
            prefix="/ "
            placeholder="Filter"
            value={filter}
            onChange={setFilter}
            onSubmit={() => focusElement(table.current)}
          />
        </Box>
      )}
      <Box ref={table} flexDirection="column" flexGrow={1}>
        <Table
          autoFocus
          sortable
          selection={isInteractive ? 'row' : 'none'}
          rows={rows}
          columns={columnsIn(colors, !isRemote).filter(({key}) => keys.includes(key))}
          getKey={({pid}) => pid}
          defaultSort={{key: 'cpu', direction: 'descending'}}
          placeholder={problem ?? 'No process matches'}
          onSubmit={({pid}) => push(`/process/${pid}`)}
        />
      </Box>
    </Card>
  );
}
