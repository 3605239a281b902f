import {useSession, useTerminal} from 'platen';
import {usePresence, useShared} from 'platen/ssh';
import {useEffect, useEffectEvent} from 'react';
import {type Card, shuffledShoe} from '../game/cards.js';
import type {Move} from '../game/rules.js';
import {emptyTable, type Pace} from '../game/state.js';
import {type Action, act} from '../game/table.js';
import {type View, viewFor} from '../game/view.js';

export type House = {
  /** Gives the cards for a round, counted from 0. By default they are shuffled afresh. */
  readonly shoeFor?: (round: number) => readonly Card[];
  readonly pace?: Pace;
};

export type Seat = {
  readonly view: View;
  bet(amount: number): void;
  move(move: Move): void;
};

/** A visitor chooses their own name, so it may hold anything. */
const plainName = (user: string): string => user.replace(/\p{C}/gu, '').trim() || 'guest';

/** Sits at the table that all of this server's visitors share. Locally, nobody else comes. */
export function useTable({shoeFor = () => shuffledShoe(), pace}: House): Seat {
  const {id, user} = useSession();
  const {isInteractive} = useTerminal();
  const visitors = usePresence();
  const [table, update] = useShared('blackjack', emptyTable);

  const send = (action: Action): void => {
    const now = Date.now();
    void update(latest => act(latest, action, now, pace));
  };

  // A dropped connection unmounts the app, so this covers every way of leaving.
  const announce = useEffectEvent(send);
  useEffect(() => {
    if (!isInteractive) return;
    announce({type: 'join', id, name: plainName(user)});
    return () => announce({type: 'leave', id});
  }, [id, user, isInteractive]);

  // Everyone watches the clock, so the game depends on no one visitor.
  const due = table.clock?.due;
  const timeOut = useEffectEvent((due: number) => {
    const shoe = table.phase === 'betting' ? shoeFor(table.round) : [];
    send({type: 'timeout', due, shoe, present: visitors.map(visitor => visitor.id)});
  });
  useEffect(() => {
    if (due === undefined) return;
    const timer = setTimeout(() => timeOut(due), Math.max(0, due - Date.now()));
    return () => clearTimeout(timer);
  }, [due]);

  return {
    view: viewFor(table, id),
    bet: amount => send({type: 'bet', id, amount}),
    move: move => send({type: 'move', id, move}),
  };
}
