import {type RefObject, useLayoutEffect} from 'react';
import {clamp} from '../../layout/rect.js';
import {visibleRectOf} from '../../reconciler/tree/geometry.js';
import {type DOMElement, nodeOf} from '../components/element.js';
import type {MouseEvent} from '../input/handlers.js';
import type {ScrollerHandlers} from '../input/mouse/scrollers.js';
import {useLatest} from './use-latest.js';
import {useRoot} from './use-root.js';

/** A cell is about twice as tall as it is wide. */
const COLUMNS_PER_ROW = 2;

/** A step of at most what shows, so that nothing goes by unseen. */
const limited = (step: number, shown: number): number => clamp(shown, 1, step);

/**
 * Makes a view of your own scroll as `ScrollView` does: by the wheel, and when a selection is dragged
 * to its edge. `viewport` is the box that clips the content. Give `onWheel` to it or to one round it.
 */
export function useScroller(
  viewport: RefObject<DOMElement | null>,
  handlers: ScrollerHandlers,
): {readonly onWheel: (event: MouseEvent) => void} {
  const {interaction, settings} = useRoot();
  const {selection} = interaction.mouse;
  const latest = useLatest(handlers);
  useLayoutEffect(() => {
    if (!viewport.current) return;
    const node = nodeOf(viewport.current);
    selection.scrollers.set(node, latest);
    return () => selection.forget(node);
  }, [selection, viewport, latest]);

  return {
    onWheel({deltaX, deltaY, shift, consume}): void {
      if (!viewport.current) return;
      const {left, top, right, bottom} = visibleRectOf(nodeOf(viewport.current));
      const columns = limited(settings.wheelStep * COLUMNS_PER_ROW, right - left);
      const rows = limited(settings.wheelStep, bottom - top);
      const [across, down] = shift ? [deltaX + deltaY, 0] : [deltaX, deltaY];
      if (latest.current.scrollBy(across * columns, down * rows)) consume();
    },
  };
}
