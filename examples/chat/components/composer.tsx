import {TextArea} from 'platen/ui';
import {type ReactElement, useState} from 'react';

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
  const submit = (typed: string): void => {
    const content = typed.trim() || suggestion;
    if (!canSend || content === undefined) return;
    onSend(content);
    setDraft('');
  };
  return (
    <TextArea
      autoFocus
      submitOnEnter
      maxRows={8}
      flexShrink={0}
      aria-label="Message"
      placeholder={canSend ? (suggestion ?? 'Type a message') : ''}
      value={draft}
      onChange={setDraft}
      onSubmit={submit}
    />
  );
}
