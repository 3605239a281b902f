import {Box, Col, Row, Text, useTerminal} from 'platen';
import type {Metadata} from 'platen/router';
import {
  Badge,
  Card,
  Diff,
  LineChart,
  RadioGroup,
  type ThemeName,
  themes,
  useTheme,
} from 'platen/ui';
import type {ReactNode} from 'react';
import {Lesson} from '../components/lesson.js';

export const metadata: Metadata = {title: 'Platen tour: themes'};

const names = Object.keys(themes) as ThemeName[];
const roles = ['accent', 'info', 'success', 'warning', 'danger', 'muted'] as const;
const depths = {24: 'truecolor', 8: '256 colours', 4: '16 colours', 1: 'no colour'};
const waves = [0, 1, 2].map(phase => ({
  data: Array.from({length: 120}, (_, x) => Math.sin(x / 12 - phase)),
}));

const configFor = (theme: string): string =>
  `export default defineConfig({\n  theme: '${theme}',\n});\n`;

export default function Themes(): ReactNode {
  const {name, colors, setTheme} = useTheme();
  const {colorDepth} = useTerminal();
  return (
    <Lesson
      title="One line of config"
      says="Colours are reduced to what each terminal shows."
      task="choose a theme. It holds for the rest of the tour."
    >
      <Row>
        <Col lg={2} md={3} sm={4} xs={6}>
          <Card title="Theme" flexGrow={1}>
            <RadioGroup options={names} value={name as ThemeName} onChange={setTheme} />
          </Card>
        </Col>
        <Col lg={3} md={3} sm={0} xs={6}>
          <Card title="Roles" footer={depths[colorDepth]} flexGrow={1}>
            {roles.map(role => (
              <Text key={role} color={colors[role]}>
                ██ {role}
              </Text>
            ))}
          </Card>
        </Col>
        <Col lg={7} md={6} sm={8} xs={12}>
          <Card title="platen.config.ts" flexGrow={1} gap={1} justifyContent="space-between">
            <Diff before={configFor('brand')} after={configFor(name)} language="ts" />
            <Box columnGap={1} flexWrap="wrap">
              {roles.slice(0, -1).map(role => (
                <Badge key={role} variant={role}>
                  {role}
                </Badge>
              ))}
            </Box>
          </Card>
        </Col>
      </Row>
      <Card title="Charts follow it too" flexGrow={1}>
        <LineChart series={waves} height={6} flexGrow={1} />
      </Card>
    </Lesson>
  );
}
