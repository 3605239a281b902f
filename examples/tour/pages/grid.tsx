import {
  Box,
  Col,
  type DOMElement,
  Row,
  Text,
  useBoxMetrics,
  useBreakpoint,
  useWindowSize,
} from 'platen';
import type {Metadata} from 'platen/router';
import {Button, Card, Code, useTheme} from 'platen/ui';
import {type ReactNode, useRef, useState} from 'react';
import {Lesson} from '../components/lesson.js';
import {Ruler} from '../components/ruler.js';

export const metadata: Metadata = {title: 'Platen tour: the grid'};

const spans = {xs: 12, sm: 6, md: 4, lg: 3};
const panels = [
  {title: 'One', hue: 'accent'},
  {title: 'Two', hue: 'info'},
  {title: 'Three', hue: 'success'},
  {title: 'Four', hue: 'warning'},
] as const;
const MIN_SPAN = 2;

/** A panel that says how wide the grid has made it. */
function Measured({title, hue}: {title: string; hue: (typeof panels)[number]['hue']}): ReactNode {
  const color = useTheme().colors[hue];
  const ref = useRef<DOMElement>(null);
  const {width} = useBoxMetrics(ref);
  return (
    <Box ref={ref} flexDirection="column" flexGrow={1}>
      <Card
        title={title}
        borderColor={color}
        flexGrow={1}
        alignItems="center"
        justifyContent="center"
      >
        <Text color={color} wrap="truncate">
          {width} cells
        </Text>
      </Card>
    </Box>
  );
}

function Split(): ReactNode {
  const [span, setSpan] = useState(4);
  const move = (by: number): void =>
    setSpan(Math.min(12 - MIN_SPAN, Math.max(MIN_SPAN, span + by)));
  return (
    <>
      <Box columnGap={1} paddingX={1} marginTop={1} flexWrap="wrap">
        <Button onPress={() => move(-1)}>Narrower</Button>
        <Button onPress={() => move(1)}>Wider</Button>
        <Code language="tsx">{`<Col span={${span}} />`}</Code>
      </Box>
      <Row>
        <Col span={span}>
          <Measured title={`${span}`} hue="accent" />
        </Col>
        <Col>
          <Measured title="The rest" hue="info" />
        </Col>
      </Row>
    </>
  );
}

export default function Grid(): ReactNode {
  const {columns} = useWindowSize();
  const breakpoint = useBreakpoint();
  return (
    <Lesson
      title="Twelve columns"
      says={`At ${columns} cells wide, the breakpoint is ${breakpoint}.`}
      task="resize the window, or move the split with the buttons."
    >
      <Ruler />
      <Box paddingX={1} marginTop={1}>
        <Code language="tsx">{'<Col xs={12} sm={6} md={4} lg={3} />'}</Code>
      </Box>
      <Row flexGrow={1}>
        {panels.map(panel => (
          <Col key={panel.title} {...spans}>
            <Measured {...panel} />
          </Col>
        ))}
      </Row>
      <Split />
    </Lesson>
  );
}
