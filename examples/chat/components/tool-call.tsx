import {Box, Text} from 'platen';
import {Code, Collapsible, Diff, Spinner, useTheme} from 'platen/ui';
import type {ReactElement} from 'react';
import type {ToolCall} from '../model/agent.js';

type Props = {
  readonly call: ToolCall;
  readonly isRunning: boolean;
  readonly isOpen: boolean;
  readonly onToggle?: (isOpen: boolean) => void;
};

function Summary({call: {content, diff, failed}}: {call: ToolCall}): ReactElement {
  const {colors} = useTheme();
  if (failed) return <Text color={colors.danger}>✗ failed</Text>;
  if (diff) {
    const changes = diff.replace(/^--- .*\n\+\+\+ .*$/gm, '');
    return (
      <>
        <Text color={colors.success}>+{changes.match(/^\+/gm)?.length ?? 0}</Text>{' '}
        <Text color={colors.danger}>-{changes.match(/^-/gm)?.length ?? 0}</Text>
      </>
    );
  }
  const lines = content.trim() === '' ? 0 : content.trimEnd().split('\n').length;
  return (
    <Text color={colors.muted}>
      <Text color={colors.success}>✓</Text> {lines} {lines === 1 ? 'line' : 'lines'}
    </Text>
  );
}

/** One line about a tool call, which opens to show what it printed and what it changed. */
export function ToolCallView({call, isRunning, isOpen, onToggle}: Props): ReactElement {
  const {colors} = useTheme();
  const {name, input, content, diff} = call;
  const description = (
    <>
      <Text color={colors.info}>{input}</Text> {isRunning ? <Spinner /> : <Summary call={call} />}
    </>
  );
  return (
    <Collapsible title={name} description={description} value={isOpen} onChange={onToggle}>
      {(diff || content) && (
        <Box flexDirection="column" borderStyle="round" borderColor={colors.border} paddingX={1}>
          {diff && <Diff patch={diff} />}
          {content && <Code language={input.match(/^\S+\.(\w+)$/)?.[1]}>{content.trimEnd()}</Code>}
        </Box>
      )}
    </Collapsible>
  );
}
