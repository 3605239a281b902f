import type {OpenProps} from './props.js';
import {useValue} from './use-value.js';

/** Whether something is open, which either the parent or the widget keeps. */
export const useOpen = ({
  open,
  defaultOpen,
  onOpenChange,
}: OpenProps): [boolean, (open: boolean) => void] =>
  useValue<boolean>({value: open, defaultValue: defaultOpen, onChange: onOpenChange}, false);
