import type {RefObject} from 'react';
import {type DOMElement, nodeOf} from '../components/element.js';
import {measureElement} from '../components/element-functions.js';
import {useMeasured} from './use-measured.js';

export type BoxMetrics = {
  readonly width: number;
  readonly height: number;
  /** The distance from its parent's left edge, before any scrolling. */
  readonly left: number;
  /** The distance from its parent's top edge, before any scrolling. */
  readonly top: number;
  /** The width inside its border. */
  readonly clientWidth: number;
  /** The height inside its border. */
  readonly clientHeight: number;
};

export type UseBoxMetricsResult = BoxMetrics & {
  /** False, and the rest zero, until the first layout and while the ref holds nothing. */
  readonly hasMeasured: boolean;
};

const UNMEASURED = {
  width: 0,
  height: 0,
  left: 0,
  top: 0,
  clientWidth: 0,
  clientHeight: 0,
  hasMeasured: false,
};

/** A box's size and place, kept up to date. No frame is drawn with the old ones. */
export function useBoxMetrics(ref: RefObject<DOMElement | null>): UseBoxMetricsResult {
  return useMeasured(() => {
    if (!ref.current) return UNMEASURED;
    const {width, height, clientWidth, clientHeight} = measureElement(ref.current);
    const {left, top} = nodeOf(ref.current).box;
    return {width, height, left, top, clientWidth, clientHeight, hasMeasured: true};
  }, UNMEASURED);
}
