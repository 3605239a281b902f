import {type ComponentType, type ReactNode, useEffect, useState} from 'react';
import {Box, Col, Row, Text, useInput, useSession} from '../../src/index.js';
import {useShared} from '../../src/server/index.js';

const rooms = ['general', 'releases', 'design', 'support', 'random'];
const messages = Array.from({length: 14}, (_, index) => `Message ${index}, of about half a line.`);

/** It holds a timer and a subscription, which a dropped visitor must not leave behind. */
function Header(): ReactNode {
  const {user} = useSession();
  const [topic] = useShared('topic', 'Welcome');
  const [hours, setHours] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setHours(count => count + 1), 3_600_000);
    return () => clearInterval(timer);
  }, []);
  return <Text bold>{`${topic}, ${user} (here for ${hours} hours)`}</Text>;
}

function Prompt(): ReactNode {
  const [draft, setDraft] = useState('');
  useInput(input => setDraft(text => (text + input).slice(-60)));
  return (
    <Box borderStyle="round">
      <Text>{`> ${draft}`}</Text>
    </Box>
  );
}

const Panel = ({children}: {children: ReactNode}): ReactNode => (
  <Box borderStyle="round" flexDirection="column" flexGrow={1}>
    {children}
  </Box>
);

const Page = ({children}: {children: ReactNode}): ReactNode => (
  <Box flexDirection="column" flexGrow={1}>
    <Header />
    {children}
    <Prompt />
  </Box>
);

/** Six elements: what a session itself costs. */
const Small = (): ReactNode => (
  <Page>
    <Panel>
      <Text color="cyan">Type anything.</Text>
    </Panel>
  </Page>
);

/** About 45 elements: what a page adds. */
const Chat = (): ReactNode => (
  <Page>
    <Row flexGrow={1}>
      <Col span={3}>
        <Panel>
          {rooms.map(room => (
            <Text key={room}>#{room}</Text>
          ))}
        </Panel>
      </Col>
      <Col span={9}>
        <Panel>
          {messages.map(message => (
            <Text key={message}>
              <Text color="cyan">ada</Text> {message}
            </Text>
          ))}
        </Panel>
      </Col>
    </Row>
  </Page>
);

export const pages: Record<string, ComponentType> = {small: Small, chat: Chat};
