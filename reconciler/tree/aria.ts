export type AriaRole =
  | 'alert'
  | 'button'
  | 'checkbox'
  | 'combobox'
  | 'dialog'
  | 'list'
  | 'listbox'
  | 'listitem'
  | 'menu'
  | 'menuitem'
  | 'option'
  | 'progressbar'
  | 'radio'
  | 'radiogroup'
  | 'tab'
  | 'tablist'
  | 'table'
  | 'textbox'
  | 'timer'
  | 'toolbar';

type StateName =
  | 'busy'
  | 'checked'
  | 'disabled'
  | 'expanded'
  | 'multiline'
  | 'multiselectable'
  | 'readonly'
  | 'required'
  | 'selected';

export type AriaState = {readonly [name in StateName]?: boolean};

export type AriaLabelProps = {
  /** What a screen reader reads in place of the children. */
  readonly 'aria-label'?: string;
  /** Keeps the element from screen readers. */
  readonly 'aria-hidden'?: boolean;
};

export type AriaProps = AriaLabelProps & {
  /** What a screen reader calls the element. */
  readonly 'aria-role'?: AriaRole;
  /** States that a screen reader announces with it. */
  readonly 'aria-state'?: AriaState;
};
