import {pathOf} from '../../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';

type Keeper = {readonly current: {save(): unknown; restore(position: unknown): void}};

/** Positions by their widgets' places in the tree. */
export type Kept = ReadonlyMap<string, {position: unknown; owner: WeakRef<ElementNode>}>;

/** The widgets that keep a position of their own, for the router's history. */
export class Keepers {
  readonly #byElement = new Map<ElementNode, Keeper>();
  /** A widget may mount late: once its data has come, or inside a tab that is itself restored. */
  #offered: Kept | undefined;

  /** The result removes it. */
  add(node: ElementNode, keeper: Keeper): () => void {
    this.#byElement.set(node, keeper);
    this.#offer(node, keeper);
    return () => void this.#byElement.delete(node);
  }

  save(): Kept {
    this.stopOffering();
    return new Map(
      Array.from(this.#byElement, ([node, keeper]) => [
        String(pathOf(node)),
        {position: keeper.current.save(), owner: new WeakRef(node)},
      ]),
    );
  }

  /** Gives each position to the widget in its place, now or when it mounts. */
  restore(kept: Kept): void {
    this.#offered = kept;
    for (const [node, keeper] of this.#byElement) this.#offer(node, keeper);
  }

  /** Once the user acts, what mounts is new. */
  stopOffering(): void {
    this.#offered = undefined;
  }

  #offer(node: ElementNode, keeper: Keeper): void {
    const kept = this.#offered?.get(String(pathOf(node)));
    // One that stayed mounted, in a layout, has a position of its own by now.
    if (kept && node !== kept.owner.deref()) keeper.current.restore(kept.position);
  }
}
