import {Box, Col, Row, Text, useApp, useInput} from 'platen';
import {type LayoutProps, Menu} from 'platen/router';
import type {ReactNode} from 'react';
import {Panel} from '../components/panel.js';

export default function Layout({children}: LayoutProps): ReactNode {
  const {exit} = useApp();
  useInput(input => {
    if (input === 'q') exit();
  });
  return (
    <Box flexDirection="column" flexGrow={1} justifyContent="space-between">
      <Row gap={1}>
        <Col span={3} xs={12}>
          <Panel title="Platen">
            <Menu autoFocus />
          </Panel>
        </Col>
        <Col span={9} xs={12}>
          {children}
        </Col>
      </Row>
      <Text dimColor> Arrows or Tab move · Enter opens · q quits</Text>
    </Box>
  );
}
