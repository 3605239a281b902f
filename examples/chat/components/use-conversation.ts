import {useEffect, useEffectEvent, useReducer} from 'react';
import type {Agent} from '../model/agent.js';
import {applyEvent, type Conversation} from '../model/conversation.js';

export type Talk = {
  readonly conversation: Conversation;
  send(content: string): void;
  interrupt(): void;
};

/** Holds a conversation, and asks the agent for a reply whenever one is owed. */
export function useConversation(agent: Agent, first: () => Conversation): Talk {
  const [conversation, dispatch] = useReducer(applyEvent, undefined, first);
  const {isReplying} = conversation;

  const listen = useEffectEvent(async (signal: AbortSignal) => {
    let note: string | undefined;
    try {
      for await (const event of agent(conversation.messages, signal)) {
        if (signal.aborted) break;
        dispatch(event);
      }
    } catch (error) {
      note = `The reply failed: ${error instanceof Error ? error.message : error}`;
    }
    if (!signal.aborted) dispatch({type: 'end', note});
  });
  useEffect(() => {
    if (!isReplying) return;
    const reply = new AbortController();
    void listen(reply.signal);
    return () => reply.abort();
  }, [isReplying]);

  return {
    conversation,
    send: content => dispatch({type: 'prompt', content}),
    interrupt: () => dispatch({type: 'end', note: 'Interrupted.'}),
  };
}
