import type {ReactElement} from 'react';
import {Box, chainHandlers, type KeyEvent, Text, useIsScreenReaderEnabled} from '../../index.js';
import {useFormControl} from '../form/use-form-control.js';
import type {ControlProps, SubmitProps, ValueProps} from '../shared/props.js';
import {spokenValue} from '../shared/spoken-value.js';
import {type FrameProps, useFrame} from '../shared/use-frame.js';
import {useTheme} from '../theme/use-theme.js';
import {shownText} from './model/cells.js';
import {cleanText} from './model/clean-text.js';
import {replaceAll} from './model/editor.js';
import {useEditor} from './use-editor.js';
import {useLine} from './use-line.js';
import {useRecall} from './use-recall.js';
import {type TextFieldHandle, useTextHandle} from './use-text-handle.js';

export type TextInputProps = ControlProps<TextFieldHandle> &
  ValueProps<string> &
  SubmitProps<string> &
  FrameProps & {
    /** Shown faintly while the field is empty. */
    readonly placeholder?: string;
    /** Shown before the text, such as `❯ ` or `https://`. */
    readonly prefix?: string;
    /** `password` shows a dot for each character, and `hidden` shows nothing. @default 'text' */
    readonly type?: 'text' | 'password' | 'hidden';
    /** Earlier entries, oldest first, for Up and Down. Add to it in `onSubmit`. */
    readonly history?: readonly string[];
    /** The first of these that begins with the text shows faintly, and Tab or Right accepts it. */
    readonly suggestions?: readonly string[];
  };

const masks = {text: undefined, password: '•', hidden: ''};

function suggestionFor(text: string, suggestions: readonly string[]): string | undefined {
  const longer = suggestions.filter(entry => entry.length > text.length);
  if (text === '' || longer.length === 0 || suggestions.includes(text)) return undefined;
  const lower = text.toLowerCase();
  return longer.find(entry => entry.slice(0, text.length).toLowerCase() === lower);
}

/** A field for one line of text. */
export function TextInput({
  placeholder,
  prefix,
  type = 'text',
  history = [],
  suggestions = [],
  plain,
  onSubmit,
  ref,
  ...props
}: TextInputProps): ReactElement {
  const {colors} = useTheme();
  const control = useFormControl(props, '');
  const {isFocused, isDisabled, submitForm} = control;
  const mask = masks[type];
  const [editor, update, ask] = useEditor(
    control.value,
    control.setValue,
    false,
    mask !== undefined,
  );
  useTextHandle(ref, control.ref, editor, ask);
  const {text} = editor.buffer;
  const maySuggest = isFocused && mask === undefined && editor.caret === text.length;
  const suggestion = maySuggest ? suggestionFor(text, suggestions) : undefined;
  const completion = suggestion?.slice(text.length);
  const line = useLine({editor, update, isFocused, isDisabled, placeholder, completion, mask});

  const recall = useRecall(history, editor, update, false);
  const onKey = (event: KeyEvent): void => {
    if (suggestion && event.is('tab', 'right', 'end', 'ctrl+e', 'ctrl+f')) {
      event.consume();
      update(replaceAll(editor, cleanText(suggestion, false)));
    } else if (event.is('enter', 'ctrl+j') && (onSubmit || submitForm)) {
      event.consume();
      recall.end();
      if (onSubmit) onSubmit(text);
      else submitForm?.();
    }
  };

  const spoken = useIsScreenReaderEnabled() ? shownText(text, {ambiguousWidth: 1, mask}) : '';
  return (
    <Box
      {...useFrame(control, plain)}
      aria-role="textbox"
      aria-state={control.ariaState}
      aria-label={spokenValue(props['aria-label'], spoken || placeholder)}
      {...line.keyProps}
      onKey={chainHandlers(control.boxProps.onKey, onKey, recall.onKey, line.keyProps.onKey)}
    >
      <Box>
        {prefix && (
          <Box flexShrink={0}>
            <Text color={isFocused ? colors.accent : colors.muted}>{prefix}</Text>
          </Box>
        )}
        {line.element}
      </Box>
    </Box>
  );
}
