import {Text, useApp, useHotkey} from 'platen';
import {type ErrorProps, useRouter} from 'platen/router';
import {Card, KeyHints, useTheme} from 'platen/ui';
import type {ReactElement} from 'react';

export default function Problem({error}: ErrorProps): ReactElement {
  const {colors} = useTheme();
  const {exit} = useApp();
  const {refresh} = useRouter();
  useHotkey('r', refresh, {description: 'read it again'});
  useHotkey('q', () => exit(), {description: 'quit'});
  return (
    <Card title="The transcript cannot be replayed" gap={1}>
      <Text color={colors.danger} wrap="wrap-trim">
        {error.message}
      </Text>
      <KeyHints />
    </Card>
  );
}
