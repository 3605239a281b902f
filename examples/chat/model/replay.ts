import {setTimeout as sleep} from 'node:timers/promises';
import type {Agent, AgentEvent} from './agent.js';
import type {Entry} from './conversation.js';

/** Something that the user said, and all that came of it. */
export type Turn = {readonly prompt: string; readonly reply: readonly Entry[]};

export type Recording = {
  /** What comes before the user first speaks. */
  readonly opening: readonly Entry[];
  readonly turns: readonly Turn[];
};

const WORD_MS = 22;
const THINK_MS = 350;
/** A long message arrives in larger pieces, so that it takes a few seconds at most. */
const MOST_PIECES = 200;

const afterTheEnd: Entry = {
  message: {role: 'system', content: 'The transcript ends here, and no model is connected.'},
};

export function recordingOf(entries: readonly Entry[]): Recording {
  const opening: Entry[] = [];
  const turns: Array<{prompt: string; reply: Entry[]}> = [];
  for (const entry of entries) {
    const {message, usage} = entry;
    if (message.role === 'user') turns.push({prompt: message.content, reply: []});
    else (turns.at(-1)?.reply ?? opening).push({message, usage});
  }
  return {opening, turns};
}

function* pieces(text: string): Generator<string> {
  const words = text.split(/(?<=\s)(?=\S)/);
  const size = Math.ceil(words.length / MOST_PIECES);
  for (let at = 0; at < words.length; at += size) yield words.slice(at, at + size).join('');
}

/** An agent that gives the recorded replies in order, whatever it is asked. */
export function replay({turns}: Recording): Agent {
  return async function* (messages, signal): AsyncGenerator<AgentEvent> {
    const pause = (milliseconds: number): Promise<void> => sleep(milliseconds, undefined, {signal});
    const asked = messages.filter(message => message.role === 'user').length;
    await pause(THINK_MS);
    for (const {message, usage} of turns[asked - 1]?.reply ?? [afterTheEnd]) {
      if (message.role === 'tool') {
        const {role, name, input, ...result} = message;
        yield {type: 'message', message: {role, name, input, content: ''}};
        await pause(THINK_MS);
        yield {type: 'result', result};
      } else {
        yield {type: 'message', message: {...message, content: ''}};
        for (const text of pieces(message.content)) {
          yield {type: 'text', text};
          await pause(WORD_MS);
        }
      }
      if (usage) yield {type: 'usage', usage};
    }
  };
}
