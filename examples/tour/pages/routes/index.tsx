import type {Metadata, PageProps} from 'platen/router';
import type {ReactNode} from 'react';
import {RouteResult} from '../../components/route-result.js';

export const metadata: Metadata = {title: 'Platen tour: routes'};

export default function Routes({searchParams}: PageProps<'/routes'>): ReactNode {
  return (
    <RouteResult file="index.tsx" props={{searchParams}}>
      {searchParams.denied
        ? 'The guard in admin/access.ts sent you back, before any code in its folder loaded.'
        : 'An index file is the page of its folder.'}
    </RouteResult>
  );
}
