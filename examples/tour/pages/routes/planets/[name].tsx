import type {PageProps} from 'platen/router';
import type {ReactNode} from 'react';
import {RouteResult} from '../../../components/route-result.js';

export default function Planet({params}: PageProps<'/routes/planets/[name]'>): ReactNode {
  return (
    <RouteResult file="planets/[name].tsx" props={{params}}>
      Hello from {params.name}. A name in brackets matches any one segment.
    </RouteResult>
  );
}
