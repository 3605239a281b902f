import {Text} from 'platen';
import {Link, type Metadata, type PageProps, usePathname} from 'platen/router';
import type {ReactNode} from 'react';
import {Panel} from '../../components/panel.js';

export const metadata: Metadata = {title: 'Routes', order: 3};

export default function Routes({params}: PageProps<'/routes/[[...path]]'>): ReactNode {
  return (
    <Panel title="Files are routes">
      <Text>
        pages/routes/[[...path]].tsx is showing <Text bold>{usePathname()}</Text>
      </Text>
      <Text>params = {JSON.stringify(params)}</Text>
      <Text> </Text>
      <Link href="deeper">Go deeper</Link>
      <Link href="..">Go up</Link>
    </Panel>
  );
}
