import {type ReactElement, useLayoutEffect, useRef} from 'react';
import {
  Box,
  type DOMElement,
  fitLines,
  type Surface,
  useBoxMetrics,
  useTerminal,
} from '../../index.js';
import {useTheme} from '../theme/use-theme.js';
import {drawRange, PREFERRED_WIDTH} from './draw-range.js';
import {nextBoundary, previousBoundary} from './model/boundaries.js';
import {offsetAtColumn, widthOf} from './model/cells.js';
import type {Editor} from './model/editor.js';
import {lineWindow} from './model/line-window.js';
import {type Editing, useEditing} from './use-editing.js';

type LineOptions = {
  readonly editor: Editor;
  readonly update: (next: Editor) => void;
  readonly isFocused: boolean;
  readonly isDisabled?: boolean;
  readonly placeholder?: string;
  /** Shown faintly after the text. */
  readonly completion?: string;
  readonly mask?: string;
};

/** One row of editable text: the element that shows it, and props for the box that has focus. */
export function useLine({
  editor,
  update,
  isFocused,
  isDisabled = false,
  placeholder = '',
  completion = '',
  mask,
}: LineOptions): {element: ReactElement; keyProps: Editing['keyProps']} {
  const {muted} = useTheme().colors;
  const {ambiguousWidth} = useTerminal();
  const ref = useRef<DOMElement>(null);
  const {width} = useBoxMetrics(ref);
  const {buffer, caret} = editor;
  const look = {ambiguousWidth, mask};

  const start = useRef(0);
  const shown = lineWindow(buffer, start.current, isFocused ? caret : 0, width, look);
  useLayoutEffect(() => {
    start.current = width > 0 ? shown.from : 0;
  });
  const text = buffer.slice(shown.from, shown.to);

  const {keyProps, mouseProps} = useEditing({
    editor,
    update,
    isMultiline: false,
    isSecret: mask !== undefined,
    offsetAt(x): number {
      // A drag past either end scrolls.
      if (x < 0) return previousBoundary(buffer, shown.from);
      if (x >= width) return nextBoundary(buffer, shown.to);
      return shown.from + offsetAtColumn(text, x, look);
    },
  });

  const draw = (surface: Surface): void => {
    const faint = {color: muted};
    drawRange(surface, 0, editor, shown, {look, style: isDisabled ? faint : {}, isFocused});
    if (buffer.length === 0) {
      const [hint = ''] = fitLines(placeholder, surface.width, {wrap: 'truncate', ambiguousWidth});
      surface.write(0, 0, hint, faint);
    } else if (shown.to === buffer.length) {
      surface.write(widthOf(text, look), 0, completion, faint);
    }
  };

  const element = (
    <Box
      ref={ref}
      width={PREFERRED_WIDTH}
      height={1}
      flexGrow={1}
      draw={draw}
      cursor={isFocused ? {x: widthOf(buffer.slice(shown.from, caret), look), y: 0} : undefined}
      {...(isDisabled ? undefined : mouseProps)}
    />
  );
  return {element, keyProps};
}
