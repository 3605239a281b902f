import {Text} from 'platen';
import {Code, useTheme} from 'platen/ui';
import type {ReactNode} from 'react';

type RouteResultProps = {file: string; props?: object; children: ReactNode};

/** What a small page shows: its file, what it was given, and a line about it. */
export function RouteResult({file, props, children}: RouteResultProps): ReactNode {
  const {colors} = useTheme();
  return (
    <>
      <Text bold color={colors.info}>
        pages/routes/{file}
      </Text>
      <Text wrap="wrap-trim">{children}</Text>
      {Object.entries(props ?? {}).map(([name, value]) => (
        <Code key={name} language="js">{`${name} = ${JSON.stringify(value)}`}</Code>
      ))}
    </>
  );
}
