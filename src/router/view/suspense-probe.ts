import {Component, type ReactNode} from 'react';
import {showsFallback} from '../../../reconciler/host/react-internals.js';

/** React has no public way to ask whether any `Suspense` shows its fallback. */
export class SuspenseProbe extends Component<{children: ReactNode}> {
  get isSuspended(): boolean {
    return showsFallback(this);
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
