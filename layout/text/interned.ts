const BUDGET_BYTES = 4 * 1024 * 1024;
const BYTES_PER_ENTRY = 96;
const MAX_ID = (1 << 21) - 1;

/** Gives strings small integer ids, so that a cell can hold one. Id 0 is the fallback. */
class InternTable {
  bytes = 0;
  private readonly ids = new Map<string, number>();
  private readonly texts: string[];

  constructor(fallback: string) {
    this.texts = [fallback];
  }

  idOf(text: string): number {
    const known = this.ids.get(text);
    if (known !== undefined) return known;
    if (this.texts.length > MAX_ID) return 0;
    const own = detach(text);
    this.ids.set(own, this.texts.length);
    this.bytes += BYTES_PER_ENTRY + own.length * 2;
    return this.texts.push(own) - 1;
  }

  textOf(id: number): string {
    return this.texts[id] ?? this.texts[0];
  }

  clear(): void {
    this.ids.clear();
    this.texts.length = 1;
    this.bytes = 0;
  }
}

/** A copy of a slice that does not keep the whole of its source string alive. */
export const detach = (slice: string): string => ` ${slice}`.slice(1);

export const clusters = new InternTable('\uFFFD');

/** OSC 8 links, each as `parameters;address`. */
export const links = new InternTable(';');

let generation = 0;

/** Ids from an earlier generation mean nothing, and whatever holds them must be made again. */
export const internGeneration = (): number => generation;

/** Starts a new generation if the tables are over budget. Call it only between frames. */
export function trimInterned(): void {
  if (clusters.bytes + links.bytes <= BUDGET_BYTES) return;
  clusters.clear();
  links.clear();
  generation++;
}
