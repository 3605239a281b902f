import {Col, Row, Text, useBreakpoint, useWindowSize} from 'platen';
import {Link, type Metadata} from 'platen/router';
import type {ReactNode} from 'react';
import {Panel} from '../components/panel.js';

export const metadata: Metadata = {title: 'The grid', label: 'Grid', order: 2};

export default function Grid(): ReactNode {
  const {columns} = useWindowSize();
  const breakpoint = useBreakpoint();
  return (
    <Panel title="Twelve columns">
      <Text>
        Resize the window. At {columns} cells wide, the breakpoint is <Text bold>{breakpoint}</Text>
        .
      </Text>
      <Row>
        {['One', 'Two', 'Three', 'Four'].map(name => (
          <Col key={name} xs={12} sm={6} md={4} lg={3}>
            <Panel title={name} />
          </Col>
        ))}
      </Row>
      <Link href="/routes">Next: routes</Link>
    </Panel>
  );
}
