import {Box, Col, Row, Text} from 'platen';
import {Badge, Card, Code, type ThemeName, ThemeProvider, themes, useTheme} from 'platen/ui';
import type {ReactElement} from 'react';

export const metadata = {title: 'Themes'};

const roles = ['info', 'success', 'warning', 'danger'] as const;

function Sample({isChosen, onPress}: {isChosen: boolean; onPress: () => void}): ReactElement {
  const {name, colors} = useTheme();
  return (
    <Card title={name} footer={isChosen && 'in use'}>
      <Box flexDirection="column" onPress={onPress}>
        <Text wrap="truncate">
          <Badge>accent</Badge> Text <Text color={colors.muted}>muted</Text>
        </Text>
        <Text wrap="truncate">
          {roles.map(role => (
            <Text key={role} color={colors[role]}>
              {`${role} `}
            </Text>
          ))}
        </Text>
        <Code language="ts" wrap="truncate">
          {"const id = find('ada', 36);"}
        </Code>
      </Box>
    </Card>
  );
}

export default function Themes(): ReactElement {
  const {name: chosen, setTheme} = useTheme();
  return (
    <Row>
      {(Object.keys(themes) as ThemeName[]).map(name => (
        <Col key={name} span={4} md={6} xs={12}>
          <ThemeProvider theme={name}>
            <Sample isChosen={name === chosen} onPress={() => setTheme(name)} />
          </ThemeProvider>
        </Col>
      ))}
    </Row>
  );
}
