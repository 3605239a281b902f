import {useCallback, useContext, useState} from 'react';
import {type FormOutlet, SubmitContext, type Submitter} from './contexts.js';

/** A form inside makes itself known only after the first render, so a button cannot complain then. */
const NO_FORM: Submitter = {
  isSubmitting: false,
  isDisabled: false,
  submit(): void {
    throw new Error('<Button type="submit"> has no form to submit. Put a <Form> in its <Dialog>.');
  },
};

/** For a dialog: an outlet for its content, and the form for its actions, inside it or else round it. */
export function useFormOutlet(): {outlet: FormOutlet; submitter: Submitter} {
  const outer = useContext(SubmitContext);
  const [forms, setForms] = useState<readonly Submitter[]>([]);
  const outlet = useCallback<FormOutlet>(form => {
    setForms(all => [...all, form]);
    return () => setForms(all => all.filter(other => other !== form));
  }, []);
  return {outlet, submitter: forms.at(-1) ?? outer ?? NO_FORM};
}
