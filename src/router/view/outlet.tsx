import {Component, type ReactNode, Suspense} from 'react';
import type {Layer, Navigation} from '../navigation/view.js';
import {useRouting} from './context.js';

/** Draws one layer of the view. A layout's `children` is the outlet for the next. */
export function Outlet({depth}: {depth: number}): ReactNode {
  const {navigator, view} = useRouting('A layout');
  const layer = view.layers[depth];
  if (!layer) return null;
  const {key, content, fallback} = layer;
  return (
    <Boundary key={key} layer={layer} navigator={navigator}>
      {fallback ? <Suspense fallback={fallback}>{content}</Suspense> : content}
    </Boundary>
  );
}

type BoundaryProps = {layer: Layer; navigator: Navigation; children: ReactNode};
type BoundaryState = {layer: Layer; hasFailed: boolean};

/** Hands a throw to the navigator, which treats it just as it does one from loading. */
class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state = {layer: this.props.layer, hasFailed: false};

  static getDerivedStateFromProps({layer}: BoundaryProps, state: BoundaryState): BoundaryState {
    return layer === state.layer ? state : {layer, hasFailed: false};
  }

  static getDerivedStateFromError(): Partial<BoundaryState> {
    return {hasFailed: true};
  }

  override componentDidCatch(thrown: unknown): void {
    this.props.navigator.fail(this.props.layer, thrown);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
