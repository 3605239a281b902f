import {Component, type ReactNode} from 'react';

type Fiber = {
  readonly tag: number;
  readonly memoizedState: unknown;
  readonly stateNode: {readonly current: Fiber};
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
};

const suspenseTag = 13;
const offscreenTag = 22;

/** React has no public way to ask whether any `Suspense` shows its fallback, so this reads fibers. */
export class SuspenseProbe extends Component<{children: ReactNode}> {
  declare readonly _reactInternals: Fiber;

  get isSuspended(): boolean {
    let top = this._reactInternals;
    while (top.return) top = top.return;
    const pending = [top.stateNode.current];
    for (let fiber = pending.pop(); fiber; fiber = pending.pop()) {
      const isActive = fiber.memoizedState !== null;
      if (fiber.tag === suspenseTag && isActive) return true;
      if (fiber.sibling) pending.push(fiber.sibling);
      // What a hidden `Activity` waits for is not on screen.
      if (fiber.child && !(fiber.tag === offscreenTag && isActive)) pending.push(fiber.child);
    }
    return false;
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
