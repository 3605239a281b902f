// Built from the source, not from dist/, because the count of Yoga nodes is not public.
import {createRequire} from 'node:module';
import {type ReactNode, useEffect, useState} from 'react';
import {liveYogaNodes} from '../../layout/yoga-box.js';
import {Box, Col, Row, Text, useInput, useSession} from '../../src/index.js';
import {serve, useShared} from '../../src/server/index.js';
import {answerProbes} from './probe.js';

Object.assign(globalThis, {require: createRequire(import.meta.url)});

const rooms = ['general', 'releases', 'design', 'support', 'random'];
const messages = Array.from({length: 14}, (_, index) => `Message ${index}, of about half a line.`);

/** A full screen of chat. Nothing is memoised, so every key renders all of it. */
function Chat(): ReactNode {
  const {user} = useSession();
  const [topic] = useShared('topic', 'Welcome');
  const [draft, setDraft] = useState('');
  const [minutes, setMinutes] = useState(0);
  useInput(input => setDraft(text => (text + input).slice(-60)));
  useEffect(() => {
    const timer = setInterval(() => setMinutes(count => count + 1), 600_000);
    return () => clearInterval(timer);
  }, []);

  return (
    <Box flexDirection="column" flexGrow={1}>
      <Text bold>{`${topic}, ${user} (${minutes}0 minutes)`}</Text>
      <Row flexGrow={1}>
        <Col span={3}>
          <Box borderStyle="round" flexDirection="column" flexGrow={1}>
            {rooms.map(room => (
              <Text key={room}>#{room}</Text>
            ))}
          </Box>
        </Col>
        <Col span={9}>
          <Box borderStyle="round" flexDirection="column" flexGrow={1}>
            {messages.map(message => (
              <Text key={message}>
                <Text color="cyan">ada</Text> {message}
              </Text>
            ))}
          </Box>
        </Col>
      </Row>
      <Box borderStyle="round">
        <Text>{`> ${draft}`}</Text>
      </Box>
    </Box>
  );
}

const {port} = await serve(() => <Chat />, {
  port: 0,
  hostKey: process.argv[2],
  fullscreen: true,
  limits: {sessions: Infinity, sessionsPerAddress: Infinity, connectionsPerMinute: Infinity},
});
answerProbes(port, liveYogaNodes);
