import type {ReactNode} from 'react';
import {Box, Text, useSession} from '../../index.js';
import {toError} from '../app-error.js';
import {useRouter} from '../hooks.js';
import {Pressable} from '../link.js';
import type {Slot} from '../navigation/view.js';

/** What is shown where the app has no not-found.tsx or error.tsx of its own. */
export function BuiltInScreen({slot: {kind, props}}: {slot: Slot}): ReactNode {
  const {pathname, canGoBack, back} = useRouter();
  const {isRemote} = useSession();
  const heading =
    kind === 'not-found' ? 'Page not found' : kind === 'denied' ? 'Access denied' : 'Page failed';
  return (
    <Box flexDirection="column" alignItems="flex-start">
      <Text>
        <Text bold>{heading}:</Text> {pathname}
      </Text>
      {/* An error's message is not written for visitors. */}
      {kind !== 'not-found' && !isRemote && <Text color="red">{toError(props.error).message}</Text>}
      {canGoBack && (
        <Pressable autoFocus onPress={back}>
          Go back
        </Pressable>
      )}
    </Box>
  );
}
