import {useSession, useTerminal} from 'platen';
import {type ReactElement, useMemo} from 'react';
import {applyEvent, type Conversation, conversationOf} from '../model/conversation.js';
import type {Transcript} from '../model/open-transcript.js';
import {recordingOf, replay} from '../model/replay.js';
import {Chat} from './chat.js';
import {useConversation} from './use-conversation.js';

/** Plays the first turn by itself, and each later one when the user sends a message. */
export function ReplayChat({name, entries, showsAll}: Transcript): ReactElement {
  const {isInteractive} = useTerminal();
  const {isRemote} = useSession();
  const recording = useMemo(() => recordingOf(entries), [entries]);
  const {opening, turns} = recording;

  const start = (): Conversation => {
    // Printing a long transcript for one visitor's script would hold up all the others.
    const isScript = isRemote && !isInteractive;
    if ((showsAll && !isScript) || turns.length === 0) return conversationOf(entries);
    const [{prompt, reply}] = turns;
    // A pipe sees one frame, so it gets the first reply whole.
    if (!isInteractive) return conversationOf(entries.slice(0, opening.length + 1 + reply.length));
    return applyEvent(conversationOf(opening), {type: 'prompt', content: prompt});
  };
  // To talk to a model, pass your own `Agent` here.
  const talk = useConversation(replay(recording), start);

  const played = Math.min(talk.conversation.turns, turns.length);
  return (
    <Chat
      {...talk}
      badge="Replay"
      detail={`${name} · turn ${played} of ${turns.length}`}
      suggestion={turns[played]?.prompt}
    />
  );
}
