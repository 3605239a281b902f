import {type ReactElement, useRef} from 'react';
import {
  Box,
  chainHandlers,
  type DOMElement,
  fitLines,
  type KeyEvent,
  Scrollbar,
  type Surface,
  useBoxMetrics,
  useIsScreenReaderEnabled,
  useScroller,
} from '../../index.js';
import {useFormControl} from '../form/use-form-control.js';
import type {ControlProps, ValueProps} from '../shared/props.js';
import {spokenValue} from '../shared/spoken-value.js';
import {type FrameProps, useFrame} from '../shared/use-frame.js';
import {useTheme} from '../theme/use-theme.js';
import {drawRange, PREFERRED_WIDTH} from './draw-range.js';
import {insert} from './model/editor.js';
import {useEditing} from './use-editing.js';
import {useEditor} from './use-editor.js';
import {useRecall} from './use-recall.js';
import {moveVertically, useRows} from './use-rows.js';
import {type TextFieldHandle, useTextHandle} from './use-text-handle.js';

export type TextAreaProps = ControlProps<TextFieldHandle> &
  ValueProps<string> &
  FrameProps & {
    /** Called with the text on Alt+Enter or Ctrl+Enter, or with `submitOnEnter` on Enter. */
    readonly onSubmit?: (value: string) => void;
    /** Makes Enter submit. Shift+Enter, Alt+Enter and Ctrl+J then begin a new line. */
    readonly submitOnEnter?: boolean;
    /** Shown faintly while the field is empty. */
    readonly placeholder?: string;
    /** Earlier entries, oldest first, for Up on the first row and Down on the last. */
    readonly history?: readonly string[];
    /** The rows that it takes when empty. @default 1 */
    readonly minRows?: number;
    /** The rows that it grows to before it scrolls. `height` or `flexGrow` can give it more. @default 10 */
    readonly maxRows?: number;
  };

/** A field for text of many lines, which wraps and grows. */
export function TextArea({
  placeholder = '',
  submitOnEnter = false,
  minRows = 1,
  maxRows = 10,
  plain,
  onSubmit,
  history = [],
  ref: handle,
  ...props
}: TextAreaProps): ReactElement {
  const {colors} = useTheme();
  const control = useFormControl(props, '');
  const {isFocused, isDisabled} = control;
  const [editor, update, ask] = useEditor(control.value, control.setValue, true);
  useTextHandle(handle, control.ref, editor, ask);
  const recall = useRecall(history, editor, update, true);
  const {buffer, caret} = editor;
  const ref = useRef<DOMElement>(null);
  const {width, height} = useBoxMetrics(ref);
  const view = useRows(editor, {width, height, maxRows: Math.max(1, maxRows)});
  const {rows, shown, look} = view;
  const [first, last] = [shown[0], shown[shown.length - 1]];

  const {keyProps, mouseProps} = useEditing({
    editor,
    update,
    isMultiline: true,
    isSecret: false,
    offsetAt: (x, y) => rows.offsetIn(rows.step(first, y), x),
  });

  const submit = onSubmit ?? control.submitForm;
  const onKey = (event: KeyEvent): void => {
    if (submit && event.is('ctrl+enter', submitOnEnter ? 'enter' : 'alt+enter')) {
      event.consume();
      recall.end();
      submit(buffer.text);
      return;
    }
    const next = event.is('enter', 'shift+enter', 'alt+enter', 'ctrl+j')
      ? insert(editor, '\n', 'type')
      : moveVertically(editor, event, view);
    if (!next) return;
    event.consume();
    update(next);
  };

  const {onWheel} = useScroller(ref, {
    scrollBy(_, by): boolean {
      const canScroll = by < 0 ? first.from > 0 : by > 0 && last.to < buffer.length;
      if (canScroll) view.scrollTo(rows.step(first, by).from);
      return canScroll;
    },
  });

  const draw = (surface: Surface): void => {
    const faint = {color: colors.muted};
    const pen = {look, style: isDisabled ? faint : {}, isFocused};
    for (const [y, row] of shown.entries()) drawRange(surface, y, editor, row, pen);
    if (buffer.length > 0) return;
    const wrap = surface.height > 1 ? 'wrap-trim' : 'truncate';
    const hint = fitLines(placeholder, surface.width, {wrap, ambiguousWidth: look.ambiguousWidth});
    surface.write(0, 0, hint.join('\n'), faint);
  };

  const caretRow = rows.at(caret).from;
  const y = isFocused ? shown.findIndex(row => row.from === caretRow) : -1;
  const spoken = useIsScreenReaderEnabled() ? buffer.text : '';
  const frame = useFrame(control, plain);
  const isPadded = Boolean(frame.paddingRight ?? frame.paddingX);
  return (
    <Box
      {...frame}
      aria-role="textbox"
      aria-state={{...control.ariaState, multiline: true}}
      aria-label={spokenValue(props['aria-label'], spoken || placeholder)}
      {...keyProps}
      onKey={chainHandlers(control.boxProps.onKey, onKey, recall.onKey, keyProps.onKey)}
      onWheel={onWheel}
    >
      <Box height={Math.max(minRows, view.wanted)} minHeight={1} flexGrow={1}>
        <Box
          ref={ref}
          width={PREFERRED_WIDTH}
          flexGrow={1}
          draw={draw}
          cursor={y < 0 ? undefined : {x: rows.columnOf(caret), y}}
          {...(isDisabled ? undefined : mouseProps)}
        />
        {/* It measures in characters, since the rows out of view have never been wrapped. */}
        <Scrollbar
          contentSize={buffer.length + 1}
          viewportSize={last.to + 1 - first.from}
          offset={first.from}
          onScroll={view.scrollTo}
          color={colors.muted}
          marginRight={isPadded ? -1 : 0}
        />
      </Box>
    </Box>
  );
}
