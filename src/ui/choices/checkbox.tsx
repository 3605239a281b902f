import type {ReactElement} from 'react';
import {Box, chainHandlers, type KeyEvent} from '../../index.js';
import {useFormControl} from '../form/use-form-control.js';
import type {ControlProps, ValueProps} from '../shared/props.js';
import {ChoiceRow, checkMarks} from './choice-row.js';

export type CheckboxProps = ControlProps &
  ValueProps<boolean> & {
    /** What the box stands for. */
    readonly label?: string;
    /** Shown faintly after the label. */
    readonly description?: string;
    /** Called with the value on Enter, which without this toggles the box as Space does. */
    readonly onSubmit?: (value: boolean) => void;
  };

/** A yes or a no. */
export function Checkbox({
  label = '',
  description,
  onSubmit,
  ...props
}: CheckboxProps): ReactElement {
  const {value, setValue, isFocused, isDisabled, boxProps, ariaState} = useFormControl<boolean>(
    props,
    false,
  );
  const onKey = (event: KeyEvent): void => {
    if (!onSubmit || !event.is('enter')) return;
    event.consume();
    onSubmit(value);
  };
  return (
    <Box
      {...boxProps}
      aria-role="checkbox"
      aria-state={{checked: value, ...ariaState}}
      onKey={chainHandlers(boxProps.onKey, onKey)}
      onPress={isDisabled ? undefined : () => setValue(!value)}
    >
      <ChoiceRow
        label={label}
        description={description}
        mark={value ? checkMarks.on : checkMarks.off}
        isChosen={value}
        isActive={isFocused}
        isDisabled={isDisabled}
      />
    </Box>
  );
}
