import {Col, Row, Text} from 'platen';
import {useRouter} from 'platen/router';
import {Card, Code, Collapsible, Diff, Markdown} from 'platen/ui';
import type {ReactElement} from 'react';

export const metadata = {title: 'Content'};

const notes = `# Release notes

Text can be **bold**, *slanted* or \`code\`, and a [link](/themes) takes focus.

## What's new

- [x] Stream a reply token by token
- [x] 日本語 and other scripts
- [ ] Write the announcement

> Only the unfinished end is parsed again.

| Widget | Shows | Since |
| --- | --- | ---: |
| Code | Highlighted source | 0.1 |
| Diff | Changes, by the word | 0.1 |

\`\`\`sh
platen demo gallery --url "/themes"
\`\`\`
`;

const before = `// Greets whoever is there.
function greet(name: string) {
  const text = 'Hello, ' + name;
  return text.repeat(1);
}
`;

const after = `// Greets whoever is there.
function greet(name: string, times = 2) {
  const text = 'Hello, ' + name;
  return text.repeat(times);
}
`;

export default function Content(): ReactElement {
  const {push} = useRouter();
  return (
    <Row>
      <Col span={6} sm={12}>
        <Card title="Markdown" flexGrow={1}>
          <Markdown onLinkPress={push}>{notes}</Markdown>
        </Card>
      </Col>
      <Col span={6} sm={12}>
        <Card title="Code" footer="greet.ts">
          <Code language="ts" lineNumbers>
            {before}
          </Code>
        </Card>
        <Card title="Diff">
          <Diff before={before} after={after} language="ts" context={1} />
        </Card>
        <Card title="Collapsible" flexGrow={1}>
          <Collapsible title="Read 3 files" defaultValue>
            <Text>greet.ts, main.ts and README.md</Text>
          </Collapsible>
          <Collapsible title="Ran the tests">
            <Text>All 12 passed.</Text>
          </Collapsible>
        </Card>
      </Col>
      <Col span={12}>
        <Card title="Diff, side by side">
          <Diff before={before} after={after} language="ts" view="split" />
        </Card>
      </Col>
    </Row>
  );
}
