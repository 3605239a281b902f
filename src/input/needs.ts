import type {ElementNode} from '../../reconciler/tree/element.js';
import {type InputProps, inputPropsOf} from './handlers.js';

/** `rawMode` and `pointer` are the keyboard and the mouse asked for outright, by the app itself. */
export type Need = 'keys' | 'rawMode' | 'paste' | 'mouse' | 'hover' | 'pointer';

const propsByNeed: readonly (readonly [Need, readonly (keyof InputProps)[]])[] = [
  ['keys', ['onPress', 'onKey', 'onPaste', 'focusable', 'autoFocus']],
  ['paste', ['onPaste']],
  ['hover', ['onMouseEnter', 'onMouseLeave', 'onMouseMove']],
  ['mouse', ['onPress', 'onClick', 'onDoubleClick', 'onMouseDown', 'onMouseUp', 'onWheel']],
  ['mouse', ['onDragStart', 'onDrag', 'onDragEnd', 'onClickOutside', 'focusable', 'autoFocus']],
];

/** The kinds of input that something mounted is waiting for. The terminal sends no others. */
export class Needs {
  private readonly holds: Record<Need, number> = {
    keys: 0,
    rawMode: 0,
    paste: 0,
    mouse: 0,
    hover: 0,
    pointer: 0,
  };
  private readonly ofElements = new Set<Need>();

  constructor(private readonly onChange: () => void) {}

  has(need: Need): boolean {
    return this.holds[need] > 0 || this.ofElements.has(need);
  }

  /** Whether the app has taken back more holds on raw mode than it made, and so its hooks' too. */
  get isRawModeGivenUp(): boolean {
    const {rawMode, keys} = this.holds;
    return rawMode < 0 && rawMode + keys === 0 && !this.ofElements.has('keys');
  }

  /** Adds to the holds on a need, or with -1 takes one away. */
  adjust(need: Need, change: 1 | -1): void {
    const {holds} = this;
    holds[need] += change;
    if (need !== 'rawMode') holds[need] = Math.max(0, holds[need]);
    // Ink keeps one count for both, which stops at 0.
    holds.rawMode = Math.max(holds.rawMode, -holds.keys);
    this.onChange();
  }

  readElements(nodes: Iterable<ElementNode>): void {
    this.ofElements.clear();
    for (const node of nodes) {
      const props = inputPropsOf(node);
      for (const [need, names] of propsByNeed) {
        if (!this.ofElements.has(need) && names.some(name => props[name]))
          this.ofElements.add(need);
      }
    }
  }
}
