import {clipOf, clipWithin, damageBox, originOf} from '../../layout/tree/index.js';
import {isDisplayed} from '../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../reconciler/tree/element.js';
import {Errand} from '../lazy/errand.js';
import {bringIntoView} from '../lazy/scroll-to.js';
import type {Root} from '../root/root.js';
import {Marks} from './marks.js';
import {countAbove, countMatches, findMatch, type Match, rectOfMatch} from './matches.js';

export type SearchMatches = {
  readonly count: number;
  /** The match that was last stepped to, counted from 0. */
  readonly index: number | undefined;
};

export const NO_MATCHES: SearchMatches = {count: 0, index: undefined};

const modulo = (value: number, count: number): number => ((value % count) + count) % count;

/** One search inside an element. Steps wait for the next layout, by when a new pattern has been rendered. */
export class Search {
  private marks: Marks | undefined;
  private index: number | undefined;
  private steps: (1 | -1)[] = [];
  private readonly errand: Errand;

  constructor(private readonly root: Root) {
    this.errand = new Errand(root.frames);
  }

  get count(): number {
    const {marks} = this;
    if (!marks) return 0;
    this.root.tree.layOut();
    return countMatches(marks.scope, marks.pattern);
  }

  /** Marks the matches of a pattern. The result unmarks them. */
  begin(scope: ElementNode, pattern: RegExp): () => void {
    const {tree, settings} = this.root;
    const marks = new Marks(scope, pattern, settings.palette.colorDepth > 1);
    const show = (now: Marks | undefined): void => {
      [this.marks, this.index] = [now, undefined];
      this.errand.start(undefined);
      tree.markers = tree.markers.filter(other => other !== marks).concat(now ?? []);
      damageBox(scope.box);
      this.root.requestFrame();
    };
    show(marks);
    return () => show(undefined);
  }

  step(by: 1 | -1): void {
    this.steps.push(by);
    this.root.requestFrame();
  }

  /** Goes to the first match from the view on, whatever steps are still waiting. */
  restart(): void {
    this.steps = [];
    this.step(1);
  }

  /** Call it after each layout. */
  update(): SearchMatches {
    const {marks} = this;
    const steps = this.steps.length > 0 ? this.steps.splice(0) : undefined;
    if (!marks?.scope.tree) return NO_MATCHES;
    const {scope, pattern} = marks;
    const {count} = this;
    if (this.index !== undefined && this.index >= count) this.index = undefined;
    if (steps && count > 0 && isDisplayed(scope)) this.take(steps, marks, count);
    this.errand.pursue();
    const {index} = this;
    const found = index === undefined ? undefined : findMatch(scope, pattern, index, false);
    const current = found === 'waiting' ? undefined : found;
    if (current?.node !== marks.current?.node || current?.nth !== marks.current?.nth) {
      for (const match of [current, marks.current]) if (match?.node.tree) damageBox(match.node.box);
      marks.current = current;
    }
    return {count, index};
  }

  /** As in a pager, steps count from the view once the reader has scrolled away from the last match. */
  private take(steps: readonly number[], {scope, pattern, current}: Marks, count: number): void {
    const {x, y} = originOf(scope.box);
    const {top, bottom} = clipWithin(scope.box, x, y, clipOf(scope.box));
    const shows = (match: Match): boolean =>
      rectOfMatch(match).bottom > top && rectOfMatch(match).top < bottom;
    const isFollowed = this.errand.isUnderWay || (current?.node.tree && shows(current));
    const from =
      (isFollowed ? this.index : undefined) ??
      countAbove(scope, pattern, top) - (steps[0] > 0 ? 1 : 0);
    const index = modulo(
      steps.reduce((sum, by) => sum + by, from),
      count,
    );
    this.index = index;
    this.errand.start(() => {
      const match = findMatch(scope, pattern, index);
      if (match === 'waiting') return match;
      return match ? bringIntoView(match.node, () => rectOfMatch(match)) : 'there';
    });
  }
}
