import {type Frames, framesOf} from '../root/frames.js';
import {type DOMElement, nodeOf} from './element.js';
import {measureElement} from './element-functions.js';

/** An element whose size has changed. */
export class ResizeObserverEntry {
  constructor(
    /** The element. */
    readonly target: DOMElement,
    /** Its size, with padding and border. */
    readonly contentRect: {width: number; height: number},
  ) {}
}

/** The elements that are observed in one root, each with what was last reported of it. */
type Watch = {
  readonly sizes: Map<DOMElement, ResizeObserverEntry['contentRect'] | undefined>;
  stop(): void;
};

/**
 * Calls back with the size of each element that it observes, at first and whenever that changes.
 * State that the callback sets is rendered before the frame is drawn.
 */
export class ResizeObserver {
  readonly #callback: (entries: ResizeObserverEntry[], observer: ResizeObserver) => void;
  readonly #watches = new Map<Frames, Watch>();

  constructor(callback: (entries: ResizeObserverEntry[], observer: ResizeObserver) => void) {
    if (typeof callback !== 'function')
      throw new TypeError('new ResizeObserver() needs a function to call with the sizes.');
    this.#callback = callback;
  }

  /** Observes an element until it is unmounted. */
  observe(element: DOMElement): void {
    const {tree} = nodeOf(element);
    const frames = tree && framesOf(tree);
    if (!tree || !frames) return;
    const watch = this.#watches.get(frames) ?? this.#watch(frames);
    if (watch.sizes.has(element)) return;
    watch.sizes.set(element, undefined);
    frames.measureAgain();
    tree.observer.changed();
  }

  /** Stops observing an element. */
  unobserve(element: DOMElement): void {
    for (const [frames, {sizes, stop}] of this.#watches) {
      if (!sizes.delete(element) || sizes.size > 0) continue;
      stop();
      this.#watches.delete(frames);
    }
  }

  /** Stops observing every element. */
  disconnect(): void {
    for (const {sizes} of this.#watches.values())
      for (const element of sizes.keys()) this.unobserve(element);
  }

  #watch(frames: Frames): Watch {
    const sizes: Watch['sizes'] = new Map();
    const watch = {sizes, stop: frames.laidOut.subscribe(() => this.#report(sizes))};
    this.#watches.set(frames, watch);
    return watch;
  }

  #report(sizes: Watch['sizes']): void {
    const entries: ResizeObserverEntry[] = [];
    for (const [element, last] of sizes) {
      if (!nodeOf(element).tree) {
        this.unobserve(element);
        continue;
      }
      const {width, height} = measureElement(element);
      if (width === last?.width && height === last.height) continue;
      sizes.set(element, {width, height});
      entries.push(new ResizeObserverEntry(element, {width, height}));
    }
    if (entries.length > 0) this.#callback(entries, this);
  }
}
