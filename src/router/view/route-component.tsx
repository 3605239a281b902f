import {type ComponentType, type ReactNode, use} from 'react';
import {Text} from '../../index.js';

type Props = Readonly<Record<string, unknown>>;
type AsyncComponent = (props: Props) => Promise<ReactNode>;

export type RouteComponent = ComponentType<Props>;

const wrappers = new WeakMap<RouteComponent, RouteComponent>();

export function isComponent(value: unknown): value is RouteComponent {
  return (
    typeof value === 'function' || ('$$typeof' in Object(value) && !('props' in Object(value)))
  );
}

export function isAsync(component: unknown): component is AsyncComponent {
  return Object(component)[Symbol.toStringTag] === 'AsyncFunction';
}

/** A page may give a plain string, which only `Text` can hold. */
export function asContent(node: ReactNode): ReactNode {
  return typeof node === 'string' || typeof node === 'number' ? <Text>{node}</Text> : node;
}

/** The component to mount for a route's default export: it calls that, to see what it returns. */
export function componentFor(exported: RouteComponent): RouteComponent {
  if (typeof exported !== 'function' || exported.prototype?.isReactComponent) return exported;
  const wrapper = wrappers.get(exported) ?? wrap(exported as (props: Props) => ReactNode);
  wrappers.set(exported, wrapper);
  return wrapper;
}

function wrap(render: (props: Props) => ReactNode): RouteComponent {
  // React forgets a component that suspends as it mounts, and would make its promise again.
  const promises = new WeakMap<Props, Promise<ReactNode>>();
  const Route = (props: Props): ReactNode => {
    const result = promises.get(props) ?? render(props);
    if (!(result instanceof Promise)) return asContent(result);
    promises.set(props, result);
    return asContent(use(result));
  };
  Route.displayName = render.name;
  return Route;
}
