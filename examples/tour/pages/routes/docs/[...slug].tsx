import type {PageProps} from 'platen/router';
import type {ReactNode} from 'react';
import {RouteResult} from '../../../components/route-result.js';

export default function Docs({
  params,
  searchParams,
}: PageProps<'/routes/docs/[...slug]'>): ReactNode {
  return (
    <RouteResult file="docs/[...slug].tsx" props={{params, searchParams}}>
      Three dots match all the segments that are left.
    </RouteResult>
  );
}
