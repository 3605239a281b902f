import {Box, Col, Row, Spacer, Text, useApp, useBreakpoint, useHotkey, useTerminal} from 'platen';
import {type LayoutProps, usePathname} from 'platen/router';
import {Badge, KeyHints, useTheme} from 'platen/ui';
import type {ReactNode} from 'react';
import {Charts} from '../components/charts.js';
import {formatDuration} from '../components/format.js';
import {ProcessTable} from '../components/process-table.js';
import {useMachine} from '../machine/use-machine.js';

const tableHints = [
  {keys: 'enter', description: 'open'},
  {keys: ['s', 'S'], description: 'sort'},
];

function Header(): ReactNode {
  const {load, uptimeSeconds} = useMachine();
  const {colors} = useTheme();
  return (
    <Box paddingX={1} columnGap={2} flexShrink={0}>
      <Badge flexShrink={0}>Dashboard</Badge>
      <Spacer />
      <Text wrap="truncate">
        <Text color={colors.muted}>up</Text> {formatDuration(uptimeSeconds)}
        <Text color={colors.muted}>{'  '}load</Text> {load.map(value => value.toFixed(2)).join(' ')}
      </Text>
    </Box>
  );
}

/** The table lives here, so that it keeps its filter, order and selection while a process is open. */
export default function Layout({children}: LayoutProps): ReactNode {
  const {exit} = useApp();
  const {isInteractive, isFullscreen} = useTerminal();
  const isHome = usePathname() === '/';
  const isWide = useBreakpoint() === 'lg';
  const tableSpan = isWide ? 8 : isHome ? 12 : 0;
  useHotkey('q', () => exit(), {description: 'quit'});
  return (
    <>
      <Header />
      <Charts />
      <Row flexGrow={1} flexBasis={isFullscreen ? 0 : undefined}>
        <Col span={tableSpan}>
          <ProcessTable isShown={tableSpan > 0} />
        </Col>
        <Col span={12 - tableSpan}>{children}</Col>
      </Row>
      {isInteractive && (
        <KeyHints paddingX={1} flexShrink={0} hints={tableSpan > 0 ? tableHints : []} />
      )}
    </>
  );
}
