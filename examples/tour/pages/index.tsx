import {Text} from 'platen';
import {Link, type Metadata} from 'platen/router';
import type {ReactNode} from 'react';
import {Panel} from '../components/panel.js';

export const metadata: Metadata = {title: 'Platen tour', label: 'Welcome', order: 1};

export default function Welcome(): ReactNode {
  return (
    <Panel title="React for the terminal">
      <Text>
        This screen is pages/index.tsx, inside pages/layout.tsx. Platen lays out its JSX and sends
        your terminal only the cells that change.
      </Text>
      <Text> </Text>
      <Link href="/grid">Next: the grid</Link>
    </Panel>
  );
}
