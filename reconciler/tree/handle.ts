import type {Node as YogaNode} from 'yoga-layout';
import {ElementNode, type HostNode, type StringNode} from './element.js';
import type {HostProps} from './props.js';

const handles = new WeakMap<HostNode, ElementHandle | StringHandle>();

/** What a ref holds: the fields of Ink's `DOMElement`, and none of the engine's. */
export class ElementHandle {
  readonly #node: ElementNode;

  constructor(node: ElementNode) {
    this.#node = node;
  }

  /** The element behind whatever a ref holds, if that is one. */
  static nodeOf(value: object | null | undefined): ElementNode | undefined {
    return value instanceof ElementHandle ? value.#node : undefined;
  }

  get nodeName(): 'ink-root' | 'ink-box' | 'ink-text' | 'ink-virtual-text' {
    const {kind} = this.#node;
    if (kind === 'span') return 'ink-virtual-text';
    return kind === 'text' || kind === 'root' ? `ink-${kind}` : 'ink-box';
  }

  get parentNode(): ElementHandle | undefined {
    return parentHandle(this.#node);
  }

  get childNodes(): (ElementHandle | StringHandle)[] {
    this.#node.childHandles ??= this.#node.childNodes.map(handleOf);
    return this.#node.childHandles as (ElementHandle | StringHandle)[];
  }

  get style(): HostProps {
    return this.#node.props;
  }

  get attributes(): Record<string, boolean | string | number> {
    return {};
  }

  get yogaNode(): YogaNode | undefined {
    const {kind, tree, box} = this.#node;
    return kind === 'span' ? undefined : tree?.layout.yogaNodeOf(box);
  }
}

class StringHandle {
  readonly nodeName = '#text';
  readonly #node: StringNode;

  constructor(node: StringNode) {
    this.#node = node;
  }

  get nodeValue(): string {
    return this.#node.nodeValue;
  }

  get parentNode(): ElementHandle | undefined {
    return parentHandle(this.#node);
  }
}

const parentHandle = ({parentNode}: HostNode): ElementHandle | undefined =>
  parentNode && (handleOf(parentNode) as ElementHandle);

/** Keeps a list that `childNodes` has handed out up to date. With no `before`, a child goes last. */
export function listChild(list: object[], child: HostNode, before: HostNode | undefined): void {
  list.splice(before ? list.indexOf(handleOf(before)) : list.length, 0, handleOf(child));
}

export function unlistChild(list: object[], child: HostNode): void {
  list.splice(list.indexOf(handleOf(child)), 1);
}

/** A node's one handle. It is made when it is first asked for, since few elements have a ref. */
export function handleOf(node: HostNode): ElementHandle | StringHandle {
  let handle = handles.get(node);
  if (!handle) {
    handle = node instanceof ElementNode ? new ElementHandle(node) : new StringHandle(node);
    handles.set(node, handle);
  }
  return handle;
}
