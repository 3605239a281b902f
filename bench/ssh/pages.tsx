import {
  type ComponentType,
  type ReactNode,
  startTransition,
  useEffect,
  useState,
  useTransition,
} from 'react';
import {Box, Col, Row, Text, useInput, useSession} from '../../src/index.js';
import {useShared} from '../../src/server/index.js';
import {TextArea} from '../../src/ui/index.js';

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

type Typing = {inTransition?: boolean};

function Prompt({inTransition}: Typing): ReactNode {
  const [draft, setDraft] = useState('');
  useInput(input => {
    const type = (): void => setDraft(text => (text + input).slice(-60));
    if (inTransition) startTransition(type);
    else type();
  });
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

const Page = ({children, inTransition}: Typing & {children: ReactNode}): ReactNode => (
  <Box flexDirection="column" flexGrow={1}>
    <Header />
    {children}
    <Prompt inTransition={inTransition} />
  </Box>
);

/** Six elements: what a session itself costs. */
const Small = ({inTransition}: Typing): ReactNode => (
  <Page inTransition={inTransition}>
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

function Editor(): ReactNode {
  const [text, setText] = useState('');
  return (
    <Box flexDirection="column">
      <Text>{`> ${text.length} characters`}</Text>
      <TextArea autoFocus value={text} onChange={setText} />
    </Box>
  );
}

/** Redraws all of its screen 30 times a second. */
function Noise(): ReactNode {
  const [seed, setSeed] = useState(1);
  useEffect(() => {
    const timer = setInterval(() => setSeed(Math.random()), 33);
    return () => clearInterval(timer);
  }, []);
  return <Text>{`> ${seed.toString(36).repeat(140)}`}</Text>;
}

/** Each key starts an action that takes four seconds. */
function SlowAction(): ReactNode {
  const [isPending, start] = useTransition();
  useInput(() => start(() => new Promise(resolve => setTimeout(resolve, 4000))));
  return <Text>{`> ${isPending ? 'pending' : 'idle'}`}</Text>;
}

const nuisances: Record<string, ComponentType> = {
  paster: Editor,
  staller: Noise,
  waiter: SlowAction,
};

/** The small page, except for three visitors. Keys are transitions, which an action could hold up. */
function Disturbed(): ReactNode {
  const Nuisance = nuisances[useSession().user];
  return Nuisance ? <Nuisance /> : <Small inTransition />;
}

export const pages: Record<string, ComponentType> = {
  small: Small,
  chat: Chat,
  disturbed: Disturbed,
};
