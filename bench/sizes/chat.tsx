import type {ReactElement} from 'react';
import {Chat} from '../../examples/chat/components/chat.js';
import type {Message} from '../../examples/chat/model/agent.js';
import {
  applyEvent,
  type Conversation,
  conversationOf,
} from '../../examples/chat/model/conversation.js';
import {latinWords, sentence} from '../scenes/words.js';
import type {SizeCase} from './size-case.js';

const TOKENS_A_REPLY = 100;

/** Counted from the end, so that both sizes show the same screen. */
function message(age: number): Message {
  const text = sentence(latinWords, 30, age);
  if (age % 4 === 0) return {role: 'user', content: text};
  if (age % 4 === 2) return {role: 'tool', name: 'Read', input: `src/${age}.ts`, content: text};
  return {role: 'assistant', content: `**Step ${age}.** ${text}\n\n- one\n- \`two\``};
}

const history = (size: number): Conversation =>
  conversationOf(Array.from({length: size}, (_, index) => ({message: message(size - 1 - index)})));

const ignore = (): void => {};

const view = (conversation: Conversation): ReactElement => (
  <Chat conversation={conversation} send={ignore} interrupt={ignore} badge="Bench" detail="" />
);

const sized = {unit: 'messages', sizes: [100, 10_000], limit: 2} satisfies Partial<SizeCase>;

export const chatToken: SizeCase = {
  ...sized,
  title: 'A token streamed into the chat example',
  async prepare(size, stage) {
    const base = history(size);
    let conversation = base;
    await stage.show(view(base));
    return step => {
      // The reply starts over now and then, so that the conversation keeps its size.
      if (step % TOKENS_A_REPLY === 0) conversation = base;
      conversation = applyEvent(conversation, {type: 'text', text: `token${step} `});
      return stage.show(view(conversation));
    };
  },
  shows: step => `token${step}`,
};

export const chatKey: SizeCase = {
  ...sized,
  title: 'A key typed into the chat example',
  async prepare(size, stage) {
    await stage.show(view(history(size)));
    return step => stage.press(step % 2 === 1 ? 'x' : '\x7f');
  },
  shows: step => (step % 2 === 1 ? '│ x ' : '│ Type a message'),
};
