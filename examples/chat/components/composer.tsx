import {Box, type DOMElement, focusElement, useInput} from 'platen';
import {TextArea} from 'platen/ui';
import {type ReactElement, useRef, useState} from 'react';

type Props = {
  /** What Enter sends while nothing is typed. */
  readonly suggestion: string | undefined;
  /** Typing goes on during a reply, but sending has to wait. */
  readonly canSend: boolean;
  readonly onSend: (content: string) => void;
};

/** The input. The draft is its own state, so a key renders nothing else. */
export function Composer({suggestion, canSend, onSend}: Props): ReactElement {
  const [draft, setDraft] = useState('');
  const box = useRef<DOMElement>(null);
  // Typing while a tool call has focus comes back here. Space is left to open and close it.
  useInput((input, key) => {
    if (input.trim() === '' || key.ctrl || key.meta || !box.current) return;
    focusElement(box.current);
    setDraft(before => before + input);
  });
  const submit = (typed: string): void => {
    const content = typed.trim() || suggestion;
    if (!canSend || content === undefined) return;
    onSend(content);
    setDraft('');
  };
  return (
    <Box ref={box} flexDirection="column" flexShrink={0}>
      <TextArea
        autoFocus
        submitOnEnter
        maxRows={8}
        aria-label="Message"
        placeholder={canSend ? (suggestion ?? 'Type a message') : ''}
        value={draft}
        onChange={setDraft}
        onSubmit={submit}
      />
    </Box>
  );
}
