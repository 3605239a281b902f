import {Box, Text} from 'platen';
import {Markdown, useTheme} from 'platen/ui';
import {memo, type ReactElement} from 'react';
import type {Message, Speech} from '../model/agent.js';
import {ToolCallView} from './tool-call.js';

type Props = {
  readonly message: Message;
  readonly index: number;
  /** The role of the message before this one. */
  readonly follows: Message['role'] | undefined;
  readonly isFinished: boolean;
  /** Whether a tool call shows its details. */
  readonly isOpen: boolean;
  readonly onToggle?: (index: number, isOpen: boolean) => void;
};

function SpeechView({role, content}: Speech): ReactElement {
  const {colors} = useTheme();
  const [mark, color] = {
    user: ['❯', colors.accent],
    assistant: ['●', colors.info],
    system: ['·', colors.muted],
  }[role];
  return (
    <Box>
      <Box width={2} flexShrink={0} aria-label={`${role}:`}>
        <Text color={color}>{mark}</Text>
      </Box>
      <Box flexDirection="column" flexGrow={1} flexBasis={0}>
        {role === 'assistant' ? (
          <Markdown>{content}</Markdown>
        ) : (
          <Text bold={role === 'user'} italic={role === 'system'} color={color} wrap="wrap-trim">
            {content}
          </Text>
        )}
      </Box>
    </Box>
  );
}

/** One message. While a reply streams, no other renders again. */
export const MessageView = memo(function MessageView(props: Props): ReactElement {
  const {message, index, follows, isFinished, isOpen, onToggle} = props;
  const isInRun = message.role === 'tool' && follows === 'tool';
  return (
    <Box flexDirection="column" paddingX={1} paddingTop={isInRun ? 0 : 1}>
      {message.role === 'tool' ? (
        <ToolCallView
          call={message}
          isRunning={!isFinished}
          isOpen={isOpen}
          onToggle={next => onToggle?.(index, next)}
        />
      ) : (
        <SpeechView {...message} />
      )}
    </Box>
  );
});
