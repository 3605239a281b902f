import type {MouseInput} from '../input/events.js';
import {type ListenerOptions, useListener, useNeed} from './use-listener.js';
import {useRoot} from './use-root.js';

/** What the mouse did, at a cell of the frame. */
export type MouseReport = Omit<MouseInput, 'type'>;

export type MouseOptions = ListenerOptions & {
  /** Also reports moves with no button held. @default false */
  hover?: boolean;
};

/** Hears every mouse report, inline too. While it does, a drag does not select text. */
export function useMouse(
  handler: (report: MouseReport) => void,
  {isActive = true, hover = false}: MouseOptions = {},
): void {
  const hear = (report: MouseInput): void => {
    if (hover || report.action !== 'move' || report.button !== 'none') handler(report);
  };
  useListener(useRoot().interaction.mouse.reports, hear, isActive);
  useNeed('pointer', isActive);
  useNeed('hover', isActive && hover);
}
