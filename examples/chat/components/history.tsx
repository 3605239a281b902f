import {Static, useHotkey} from 'platen';
import {List, type ListHandle} from 'platen/ui';
import {type ReactElement, useCallback, useEffect, useRef, useState} from 'react';
import type {Conversation} from '../model/conversation.js';
import {MessageView} from './message-view.js';

type Props = {readonly conversation: Conversation};

/** Fullscreen: a list that mounts only the messages in view, however many there are. */
export function ScrollingHistory({conversation}: Props): ReactElement {
  const {messages, finished, turns} = conversation;
  const list = useRef<ListHandle>(null);
  // Rows unmount when they leave the view, so what is open is kept here.
  const [open, setOpen] = useState<{all: boolean; [index: number]: boolean}>({all: false});
  const toggle = useCallback((index: number, isOpen: boolean) => {
    setOpen(before => ({...before, [index]: isOpen}));
  }, []);

  useHotkey('ctrl+o', () => setOpen({all: !open.all}), {
    description: open.all ? 'collapse' : 'expand',
  });
  useHotkey(['pageup', 'pagedown'], key => list.current?.handleKey(key));
  // Sending a message comes back to the end.
  useEffect(() => {
    if (turns > 0) list.current?.scrollTo(Number.POSITIVE_INFINITY);
  }, [turns]);

  return (
    <List
      ref={list}
      items={messages}
      selectable={false}
      focusable={false}
      stickToBottom
      flexBasis={0}
      renderItem={({item, index}) => (
        <MessageView
          message={item}
          index={index}
          follows={messages[index - 1]?.role}
          isFinished={index < finished}
          isOpen={open[index] ?? open.all}
          onToggle={toggle}
        />
      )}
    />
  );
}

/** Inline: finished messages are printed once, into the terminal's own scrollback. */
export function PrintedHistory({conversation: {messages, finished}}: Props): ReactElement {
  const draw = (index: number): ReactElement => {
    const message = messages[index];
    // What is printed cannot be opened later, so changes and failures are printed open.
    const isOpen = message.role === 'tool' && Boolean(message.diff || message.failed);
    const place = {index, follows: messages[index - 1]?.role, isFinished: index < finished};
    return <MessageView key={index} message={message} isOpen={isOpen} {...place} />;
  };
  return (
    <>
      <Static items={messages.slice(0, finished)} style={{width: '100%'}}>
        {(_, index) => draw(index)}
      </Static>
      {finished < messages.length && draw(finished)}
    </>
  );
}
