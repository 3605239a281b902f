import {errorFields} from '../../../../ssh/events.js';
import type {Turn} from '../link.js';
import {RedisRefusal, type Send} from './client.js';
import type {History} from './history.js';
import {
  largestInline,
  queueScript,
  readStampsScript,
  readValuesScript,
  writeScript,
} from './scripts.js';
import type {Copy, Stamp} from './stamp.js';

/** What Redis holds for a key. `json` is left out where the value is large or already known. */
export type Reading = {key: string; stamp: Stamp; json?: string};

/** What a write publishes. Platen 0.1 sends no `history`. `next` is whose turn it now is. */
export type News = {key: string; version: number; history?: History; json?: string; next?: string};

export type Change = {
  key: string;
  expected: Stamp;
  copy: Copy;
  /** `'at once'` passes the queue. `'over older'` also replaces any lower version. */
  manner: 'in turn' | 'at once' | 'over older';
  receipt?: {writer: string; id: string};
};

const versions = 'platen:versions';
const values = 'platen:values';
const hashes = [versions, values, 'platen:histories'];

/** Past this, a burst of writes is only announced, so that it cannot overflow any subscriber. */
const mostInlineBytesAtOnce = 1_000_000;

export const describeSize = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

/** The commands that one app's state is kept with. */
export class Database {
  /** For gossip, and for news that carries its value. */
  readonly channel: string;
  /** For news without its value. */
  readonly notices: string;
  #bytesOnTheWay = 0;

  constructor(url: string) {
    // Channels span a server's databases, which are what keeps two apps apart.
    this.channel = `platen:${Number(new URL(url).pathname.slice(1))}`;
    this.notices = `${this.channel}:notices`;
  }

  async keys(send: Send): Promise<string[]> {
    const lists = await Promise.all([versions, values].map(hash => send(['HKEYS', hash])));
    return (lists as string[][]).flat();
  }

  async lacksValues(send: Send): Promise<boolean> {
    const counts = await Promise.all([values, versions].map(hash => send(['HLEN', hash])));
    return Number(counts[0]) < Number(counts[1]);
  }

  /** From `INFO`, since hosted Redis often disables `CONFIG`. Undefined if that is refused too. */
  async evictionPolicy(send: Send): Promise<string | undefined> {
    const info = await send(['INFO', 'memory']).catch(error => {
      if (!(error instanceof RedisRefusal)) throw error;
    });
    return /^maxmemory_policy:(\S+)/m.exec(String(info))?.[1];
  }

  readStamps(send: Send, keys: string[]): Promise<Stamp[]> {
    return send(['EVAL', readStampsScript, '3', ...hashes, ...keys]) as Promise<Stamp[]>;
  }

  async readValues(send: Send, keys: string[], bytes: number): Promise<Required<Reading>[]> {
    const command = ['EVAL', readValuesScript, '3', ...hashes, ...keys];
    const rows = (await send(command, bytes).catch(error => {
      if (error instanceof RedisRefusal) throw error;
      const what = keys.length === 1 ? `useShared('${keys[0]}')` : `${keys.length} values`;
      throw new Error(
        `${errorFields(error).message}, while reading ${what}, ${describeSize(bytes)}`,
      );
    })) as string[][];
    return rows.map(([stamp, json], index) => ({key: keys[index], stamp, json}));
  }

  /** Gives what Redis holds, if it is this writer's turn. */
  async queue(send: Send, {key, writer, lease}: Turn, known: Stamp): Promise<Reading | undefined> {
    const keys = [...hashes, `platen:turns:${key}`];
    const reply = await send(['EVAL', queueScript, '4', ...keys, key, known, writer, `${lease}`]);
    const [isFirst, stamp, json] = reply as [number, Stamp, string?];
    return isFirst ? {key, stamp, json} : undefined;
  }

  /** Gives what Redis holds, if the change was not applied. */
  async write(send: Send, change: Change): Promise<Reading | undefined> {
    const {key, expected, copy, manner, receipt: {writer = '', id = ''} = {}} = change;
    const bytes = copy.json.length;
    const isInline = bytes <= largestInline && this.#bytesOnTheWay < mostInlineBytesAtOnce;
    this.#bytesOnTheWay += bytes;
    try {
      const reply = await send([
        ...['EVAL', writeScript, '5', ...hashes, `platen:turns:${key}`, receiptKey(change)],
        ...[key, expected, `${copy.version}`, copy.json, JSON.stringify(copy.history), writer, id],
        ...[manner, `${isInline}`, this.channel, this.notices, JSON.stringify(key)],
      ]);
      const [isApplied, stamp, json] = reply as [number, Stamp, string?];
      return isApplied ? undefined : {key, stamp, json};
    } finally {
      this.#bytesOnTheWay -= bytes;
    }
  }

  async hasReceipt(send: Send, change: Change): Promise<boolean> {
    return (await send(['GET', receiptKey(change)])) === change.receipt?.id;
  }
}

const receiptKey = ({key, receipt}: Change): string =>
  `platen:receipt:${receipt?.writer ?? ''}:${key}`;
