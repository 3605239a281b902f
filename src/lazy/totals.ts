/** Running totals of a whole number for each item, such as its rows or its matches. */
export class Totals {
  private readonly sums: Int32Array;

  /** The first `kept` amounts are taken from `earlier`, and not asked for. */
  constructor(
    readonly count: number,
    amountOf: (index: number) => number,
    earlier?: Totals,
    kept = 0,
  ) {
    const sums = new Int32Array(count + 1);
    if (earlier) sums.set(earlier.sums.subarray(0, kept + 1));
    for (let index = kept; index < count; index++) sums[index + 1] = sums[index] + amountOf(index);
    this.sums = sums;
  }

  get total(): number {
    return this.sums[this.count];
  }

  /** The sum of the amounts before an item. */
  before(index: number): number {
    return this.sums[index];
  }

  amountOf(index: number): number {
    return this.sums[index + 1] - this.sums[index];
  }

  /** The item whose amount covers a position: 0 before the start, and `count` past the end. */
  indexAt(position: number): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.sums[middle + 1] > position) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Sets some amounts in one pass. They are given by rising index. */
  correct(amounts: readonly (readonly [index: number, amount: number])[]): void {
    const {sums, count} = this;
    const errors = amounts.map(([index, amount]) => amount - this.amountOf(index));
    let shift = 0;
    for (const [at, [index]] of amounts.entries()) {
      shift += errors[at];
      const end = amounts[at + 1]?.[0] ?? count;
      for (let later = index + 1; later <= end; later++) sums[later] += shift;
    }
  }
}
