import {type ReactElement, useLayoutEffect, useRef} from 'react';
import {Box, chainHandlers, type DOMElement, type KeyEvent, scrollIntoView} from '../../index.js';
import {useNarrowedControl} from '../form/use-form-control.js';
import type {ControlProps, SubmitProps, ValueProps} from '../shared/props.js';
import {SpokenName} from '../shared/spoken-name.js';
import {ChoiceRow, radioMarks} from './choice-row.js';
import {
  checkOptions,
  detailsOf,
  labelOf,
  type Option,
  type OptionValue,
  optionValue,
} from './option.js';
import {stepByKey} from './step-keys.js';
import {useOptionHighlight} from './use-option-highlight.js';
import {useStillOffered} from './use-still-offered.js';

export type RadioGroupProps<Value extends OptionValue = string> = Omit<
  ControlProps,
  'flexDirection'
> &
  ValueProps<Value> &
  SubmitProps<Value> & {
    /** What there is to choose from. */
    readonly options: readonly Option<Value>[];
    /** In a `row`, Left and Right move between the options. @default 'column' */
    readonly flexDirection?: 'column' | 'row';
  };

/** One of a few options, all in view. Arrows pass through it without changing the value. */
export function RadioGroup<Value extends OptionValue = string>({
  options,
  flexDirection = 'column',
  onSubmit,
  ...props
}: RadioGroupProps<Value>): ReactElement {
  checkOptions("RadioGroup's options", options);
  const control = useNarrowedControl<Value | undefined, Value>(
    props,
    undefined,
    useStillOffered(options),
  );
  const {value, setValue, isFocused, isDisabled} = control;
  const chosen = options.findIndex(option => optionValue(option) === value);
  const highlight = useOptionHighlight(options, chosen, [control.wholeValue]);
  const active = highlight.index;
  const isRow = flexDirection === 'row';

  const activeRow = useRef<DOMElement>(null);
  const hasMoved = useRef(false);
  useLayoutEffect(() => {
    if (hasMoved.current) scrollIntoView(activeRow.current);
    hasMoved.current = false;
  });

  const choose = (index: number): void => {
    highlight.choose(index);
    setValue(optionValue(options[index]));
  };
  const onKey = (event: KeyEvent): void => {
    const index = stepByKey(event, options, active, isRow);
    const chooses = active >= 0 && event.is('space', 'enter');
    if (index >= 0 || chooses) event.consume();
    hasMoved.current = index >= 0;
    if (index >= 0) highlight.choose(index);
    if (chooses) choose(active);
    if (chooses && event.is('enter')) onSubmit?.(optionValue(options[active]));
  };

  return (
    <Box
      flexWrap={isRow ? 'wrap' : undefined}
      columnGap={2}
      {...control.boxProps}
      flexDirection={flexDirection}
      focusable={!isDisabled && active >= 0}
      aria-role="radiogroup"
      aria-label={undefined}
      aria-state={control.ariaState}
      onKey={chainHandlers(control.boxProps.onKey, onKey)}
    >
      <SpokenName name={props['aria-label']} />
      {options.map((option, index) => {
        const details = detailsOf(option);
        const disabled = isDisabled || details.disabled === true;
        return (
          <Box
            key={details.value}
            ref={index === active ? activeRow : undefined}
            aria-role="radio"
            aria-state={{checked: index === chosen, disabled}}
            onClick={disabled ? undefined : () => choose(index)}
          >
            <ChoiceRow
              label={labelOf(option)}
              description={details.description}
              mark={index === chosen ? radioMarks.on : radioMarks.off}
              isChosen={index === chosen}
              isActive={isFocused && index === active}
              isDisabled={disabled}
            />
          </Box>
        );
      })}
    </Box>
  );
}
