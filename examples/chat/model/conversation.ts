import type {AgentEvent, Message, Usage} from './agent.js';

export type Conversation = {
  readonly messages: readonly Message[];
  /** How many of the messages will not change again. */
  readonly finished: number;
  /** How many of them are the user's. */
  readonly turns: number;
  readonly usage: Usage;
  readonly isReplying: boolean;
};

export type ChatEvent =
  | AgentEvent
  | {readonly type: 'prompt'; readonly content: string}
  /** The reply is over. A note says why, if it was cut short. */
  | {readonly type: 'end'; readonly note?: string};

/** A message, with what it cost. */
export type Entry = {readonly message: Message; readonly usage?: Usage};

const noUsage: Usage = {input: 0, output: 0, cost: 0};

const add = (a: Usage, b: Usage = noUsage): Usage => ({
  input: a.input + b.input,
  output: a.output + b.output,
  cost: a.cost + b.cost,
});

/** A conversation in which these entries have already been said. */
export function conversationOf(entries: readonly Entry[]): Conversation {
  return {
    messages: entries.map(entry => entry.message),
    finished: entries.length,
    turns: entries.filter(entry => entry.message.role === 'user').length,
    usage: entries.reduce((sum, entry) => add(sum, entry.usage), noUsage),
    isReplying: false,
  };
}

function begin(state: Conversation, message: Message): Conversation {
  return {...state, messages: [...state.messages, message], finished: state.messages.length};
}

const finish = (state: Conversation): Conversation => ({...state, finished: state.messages.length});

export function applyEvent(state: Conversation, event: ChatEvent): Conversation {
  const open = state.messages.at(state.finished);
  const change = (message: Message): Conversation => ({
    ...state,
    messages: state.messages.with(-1, message),
  });
  switch (event.type) {
    case 'prompt': {
      const asked = finish(begin(state, {role: 'user', content: event.content}));
      return {...asked, turns: state.turns + 1, isReplying: true};
    }
    case 'message':
      return begin(state, event.message);
    case 'text':
      if (!open) return begin(state, {role: 'assistant', content: event.text});
      return change({...open, content: open.content + event.text});
    case 'result':
      return open?.role === 'tool' ? finish(change({...open, ...event.result})) : state;
    case 'usage':
      return {...state, usage: add(state.usage, event.usage)};
    case 'end': {
      const {note} = event;
      if (!note) return {...finish(state), isReplying: false};
      const cut = open?.role === 'tool' ? change({...open, failed: true}) : state;
      return {...finish(begin(cut, {role: 'system', content: note})), isReplying: false};
    }
  }
}
