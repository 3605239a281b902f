import {Text} from 'platen';
import {Link, type NotFoundProps} from 'platen/router';
import {Card} from 'platen/ui';
import type {ReactNode} from 'react';

export default function NotFound({url}: NotFoundProps): ReactNode {
  return (
    <Card title="Not found" flexGrow={1} alignItems="flex-start">
      <Text>No process or page is at {url}.</Text>
      <Link href="/" autoFocus>
        All processes
      </Link>
    </Card>
  );
}
