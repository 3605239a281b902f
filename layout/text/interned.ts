// A cell holds integers only, so clusters and links are given ids. All roots share the tables.
import {type CellStyle, LINK_SHIFT} from './cell-style.js';

const MIN_BUDGET_BYTES = 4 * 1024 * 1024;
const BYTES_PER_ENTRY = 96;
/** Ids have 21 bits, and a glyph that holds a cluster's has the next bit set. */
export const MAX_ID = (1 << 21) - 1;
export const CLUSTER = 1 << 21;
/** A link's id shares 30 bits with the flags of a style. */
const MAX_LINK_ID = (1 << (30 - LINK_SHIFT)) - 1;

const bytesOf = (text: string): number => BYTES_PER_ENTRY + text.length * 2;

/** Gives strings small integer ids. Id 0 is the fallback, for when all the others are in use. */
class InternTable {
  bytes = 0;
  private readonly ids = new Map<string, number>();
  private readonly texts = new Map<number, string>();
  private lastId = 0;

  constructor(
    private readonly fallback: string,
    private readonly maxId: number,
  ) {}

  idOf(text: string): number {
    const known = this.ids.get(text);
    if (known !== undefined) return known;
    if (this.texts.size === this.maxId) return 0;
    // Ids go round in turn, so that one still on some screen is not soon given to another text.
    do this.lastId = (this.lastId % this.maxId) + 1;
    while (this.texts.has(this.lastId));
    const own = detach(text);
    this.ids.set(own, this.lastId);
    this.texts.set(this.lastId, own);
    this.bytes += bytesOf(own);
    return this.lastId;
  }

  textOf(id: number): string {
    return this.texts.get(id) ?? this.fallback;
  }

  keepOnly(kept: ReadonlySet<number>): void {
    for (const [id, text] of this.texts) {
      if (kept.has(id)) continue;
      this.texts.delete(id);
      this.ids.delete(text);
      this.bytes -= bytesOf(text);
    }
  }
}

/** A copy of a slice that does not keep the whole of its source string alive. */
export const detach = (slice: string): string => ` ${slice}`.slice(1);

export const clusters = new InternTable('\uFFFD', MAX_ID);

/** OSC 8 links, each as `parameters;address`. */
export const links = new InternTable(';', MAX_LINK_ID);

type HeldText = {
  readonly cells: readonly number[];
  readonly runs: readonly {readonly style: CellStyle}[];
};

/** Whatever keeps shaped text from one frame to the next. The ids in that text stay good. */
export type Holder = {forEachText(visit: (text: HeldText) => void): void};

const holders = new Set<Holder>();
let budget = MIN_BUDGET_BYTES;
let sweeps = 0;

export function addHolder(holder: Holder): void {
  holders.add(holder);
}

export function removeHolder(holder: Holder): void {
  holders.delete(holder);
}

/** A cache of ids that is no `Holder` must be emptied when this changes. */
export const sweepCount = (): number => sweeps;

/**
 * If the tables are over budget, drops what no holder has. The budget is then twice what is left, so
 * a page with many links is not swept again and again. Call it only between frames.
 */
export function sweepInterned(): void {
  if (clusters.bytes + links.bytes <= budget) return;
  const keptClusters = new Set<number>();
  const keptLinks = new Set<number>();
  const keep = ({cells, runs}: HeldText): void => {
    for (const glyph of cells) if (glyph > 0 && glyph & CLUSTER) keptClusters.add(glyph & MAX_ID);
    for (const {style} of runs) keptLinks.add(style.attrs >> LINK_SHIFT);
  };
  for (const holder of holders) holder.forEachText(keep);
  clusters.keepOnly(keptClusters);
  links.keepOnly(keptLinks);
  budget = Math.max(MIN_BUDGET_BYTES, 2 * (clusters.bytes + links.bytes));
  sweeps++;
}
