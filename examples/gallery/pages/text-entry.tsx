import {Col, Row} from 'platen';
import {Card, TextArea, TextInput} from 'platen/ui';
import {type ReactElement, useState} from 'react';

export const metadata = {title: 'Text entry'};

const commands = ['git status', 'git switch main', 'npm run build', 'npm test'];
const note =
  'Text wraps between words, and the field grows with it.\n\n日本語も一文字ずつ編集できます。';

function Shell(): ReactElement {
  const [line, setLine] = useState('git s');
  const [history, setHistory] = useState(['npm install']);
  const run = (entered: string): void => {
    setHistory([...history, entered]);
    setLine('');
  };
  return (
    <TextInput
      prefix="❯ "
      placeholder="Up recalls, Tab completes"
      value={line}
      onChange={setLine}
      onSubmit={run}
      history={history}
      suggestions={commands}
    />
  );
}

export default function TextEntry(): ReactElement {
  return (
    <Row gap={1}>
      <Col span={6} sm={12}>
        <Card title="TextInput" flexGrow={1}>
          <Shell />
          <TextInput placeholder="Your name" />
          <TextInput type="password" defaultValue="correct horse" aria-label="Password" />
          <TextInput disabled defaultValue="Disabled" />
          <TextInput plain prefix="Plain: " placeholder="no border" />
        </Card>
      </Col>
      <Col span={6} sm={12}>
        <Card title="TextArea" flexGrow={1}>
          <TextArea defaultValue={note} maxRows={6} />
          <TextArea placeholder="This one starts three rows tall." minRows={3} />
        </Card>
      </Col>
    </Row>
  );
}
