import {Box, useHotkey, useTerminal} from 'platen';
import {KeyHints, Spinner} from 'platen/ui';
import type {ReactElement} from 'react';
import {Composer} from './composer.js';
import {Footer} from './footer.js';
import {PrintedHistory, ScrollingHistory} from './history.js';
import type {Talk} from './use-conversation.js';

type Props = Talk & {
  /** What kind of agent this is, and more about it, for the footer. */
  readonly badge: string;
  readonly detail: string;
  /** What Enter sends while nothing is typed. */
  readonly suggestion?: string;
};

const sending = [
  {keys: 'enter', description: 'send'},
  {keys: 'ctrl+j', description: 'new line'},
];
const browsing = [
  {keys: 'tab', description: 'tool calls'},
  {keys: 'pageup', description: 'scroll'},
];

/** The whole interface. It knows nothing of where the replies come from. */
export function Chat({conversation, send, interrupt, ...about}: Props): ReactElement {
  const {isFullscreen, isInteractive} = useTerminal();
  const {isReplying, usage} = conversation;
  useHotkey('escape', interrupt, {description: 'interrupt', isActive: isReplying});
  const History = isFullscreen && isInteractive ? ScrollingHistory : PrintedHistory;
  const hints = [...(isReplying ? [] : sending), ...(isFullscreen ? browsing : [])];
  return (
    <Box flexDirection="column" flexGrow={1}>
      <History conversation={conversation} />
      <Box height={1} paddingX={1} flexShrink={0}>
        {isReplying && <Spinner label="Working" />}
      </Box>
      {isInteractive && (
        <Composer suggestion={about.suggestion} canSend={!isReplying} onSend={send} />
      )}
      <Footer badge={about.badge} detail={about.detail} usage={usage} />
      {isInteractive && (
        <KeyHints hints={hints} paddingX={1} height={1} flexShrink={0} overflow="hidden" />
      )}
    </Box>
  );
}
