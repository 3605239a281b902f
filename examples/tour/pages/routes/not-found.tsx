import type {NotFoundProps} from 'platen/router';
import type {ReactNode} from 'react';
import {RouteResult} from '../../components/route-result.js';

export default function NotFound({url}: NotFoundProps): ReactNode {
  return (
    <RouteResult file="not-found.tsx" props={{url}}>
      No file matches this path, so the nearest not-found page shows.
    </RouteResult>
  );
}
