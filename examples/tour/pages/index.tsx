import {Box, Col, Row, Text, useClipboard} from 'platen';
import {Link, type Metadata} from 'platen/router';
import {Banner, Button, Card, Code, useTheme, useToast} from 'platen/ui';
import {type ReactNode, useState} from 'react';
import {steps} from '../components/steps.js';

export const metadata: Metadata = {title: 'Platen tour'};

const INIT = 'platen init my-app';

const source = `function Counter() {
  const [n, setN] = useState(0);
  const add = () => setN(n + 1);
  return <>
    <Banner>{n}</Banner>
    <Button onPress={add}>Add one</Button>
  </>;
}`;

function Counter(): ReactNode {
  const [n, setN] = useState(0);
  const add = (): void => setN(n + 1);
  return (
    <>
      <Banner>{n}</Banner>
      <Button onPress={add}>Add one</Button>
    </>
  );
}

function Contents(): ReactNode {
  const {copy} = useClipboard();
  const toast = useToast();
  const copyCommand = (): void => {
    copy(INIT);
    toast(`Copied: ${INIT}`, {variant: 'success'});
  };
  return (
    <Row>
      {steps.slice(1).map(({href, label, summary}, index) => (
        <Col key={href} lg={2} md={4} xs={6}>
          <Card title={`${index + 2} ${label}`} flexGrow={1}>
            <Link href={href} underline={false}>
              {summary}
            </Link>
          </Card>
        </Col>
      ))}
      <Col lg={2} md={4} xs={6}>
        <Card title="Your turn" flexGrow={1}>
          <Button onPress={copyCommand}>platen init</Button>
        </Card>
      </Col>
    </Row>
  );
}

export default function Welcome(): ReactNode {
  const {colors} = useTheme();
  return (
    <Box flexDirection="column" flexGrow={1} justifyContent="center">
      <Box flexDirection="column" alignItems="center" marginBottom={1}>
        <Banner>Platen</Banner>
        <Text wrap="wrap-trim">
          <Text bold>React for the terminal.</Text>{' '}
          <Text color={colors.muted}>Press Enter, or click.</Text>
        </Text>
      </Box>
      <Row>
        <Col lg={6} md={7} sm={8} xs={12}>
          <Card title="You write" flexGrow={1}>
            <Code language="tsx" wrap="truncate">
              {source}
            </Code>
          </Card>
        </Col>
        <Col xs={12}>
          <Card title="It runs" flexGrow={1} alignItems="center" justifyContent="center" gap={1}>
            <Counter />
          </Card>
        </Col>
      </Row>
      <Contents />
    </Box>
  );
}
