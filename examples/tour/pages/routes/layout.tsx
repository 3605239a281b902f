import {Box, Col, Row, Text} from 'platen';
import {type LayoutProps, Link, useHistory, useRouter} from 'platen/router';
import {Button, Card, useTheme} from 'platen/ui';
import type {ReactNode} from 'react';
import {Lesson} from '../../components/lesson.js';

const RECENT_ENTRIES = 3;

const files = [
  {file: 'index.tsx', path: ''},
  {file: 'planets/[name].tsx', path: '/planets/mars'},
  {file: 'docs/[...slug].tsx', path: '/docs/a/b?v=2'},
  {file: 'admin/access.ts', path: '/admin'},
  {file: 'not-found.tsx', path: '/nowhere'},
];

function Files(): ReactNode {
  const {colors} = useTheme();
  return (
    <Card title="pages/routes/" flexGrow={1}>
      {files.map(({file, path}) => (
        <Link
          key={file}
          href={`/routes${path}`}
          underline={false}
          bold={false}
          wrap="truncate"
          color={colors.info}
        >
          {file.padEnd(20)}
          {`→ ${path || '/'}`}
        </Link>
      ))}
    </Card>
  );
}

function History(): ReactNode {
  const {colors} = useTheme();
  const {entries, index} = useHistory();
  const {back, forward, canGoBack, canGoForward} = useRouter();
  const first = Math.max(0, Math.min(index - 1, entries.length - RECENT_ENTRIES));
  return (
    <Card title="History" footer={`${index + 1} of ${entries.length}`} flexGrow={1}>
      <Box columnGap={1} marginBottom={1}>
        <Button disabled={!canGoBack} onPress={back}>
          Back
        </Button>
        <Button disabled={!canGoForward} onPress={forward}>
          Forward
        </Button>
      </Box>
      {entries.slice(first, first + RECENT_ENTRIES).map((entry, at) => (
        <Text key={at} wrap="truncate" color={first + at === index ? undefined : colors.muted}>
          {first + at === index ? '●' : '○'} {entry}
        </Text>
      ))}
    </Card>
  );
}

export default function RoutesLayout({children}: LayoutProps): ReactNode {
  const {pathname} = useRouter();
  return (
    <Lesson
      title="Files are routes"
      says="Parameters, layouts and guards work as in Next.js."
      task="follow a link. Only the page changes, and this layout stays."
    >
      <Row>
        <Col span={5} md={6} sm={7} xs={12}>
          <Files />
        </Col>
        <Col span={7} md={6} sm={5} xs={12}>
          <History />
        </Col>
      </Row>
      <Card title={pathname} flexGrow={1} minHeight={6}>
        {children}
      </Card>
    </Lesson>
  );
}
