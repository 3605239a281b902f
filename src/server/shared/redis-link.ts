import {randomUUID} from 'node:crypto';
import {errorFields, type Report} from '../../../ssh/events.js';
import type {Gossip, Link, Replica, Write, WriteResult} from './link.js';
import {RedisConnection, type Send} from './redis-connection.js';

const hashes = ['platen:versions', 'platen:values'];
const week = 7 * 24 * 60 * 60;

/**
 * Stores a value unless Redis already has that version or a later one. The receipt lets a write
 * whose reply was lost be sent again: it is then reported as applied, and not applied twice.
 */
const writeScript = `
  local versions, values, receipt = unpack(KEYS)
  local key, version, json, id, channel, message = unpack(ARGV)
  if tonumber(redis.call('HGET', versions, key) or 0) < tonumber(version) then
    redis.call('HSET', values, key, json)
    redis.call('HSET', versions, key, version)
    redis.call('SET', receipt, id, 'EX', ${week})
    redis.call('PUBLISH', channel, message)
    return {1, version, json}
  end
  local wasApplied = redis.call('GET', receipt) == id and 1 or 0
  return {wasApplied, redis.call('HGET', versions, key), redis.call('HGET', values, key) or ''}`;

const readScript = `
  local entries = {}
  for _, key in ipairs(redis.call('HKEYS', KEYS[1])) do
    table.insert(entries, {key, redis.call('HGET', KEYS[1], key), redis.call('HGET', KEYS[2], key) or ''})
  end
  return entries`;

type Message = {gossip: Gossip} | {key: string; version: number; json: string};

export class RedisLink implements Link {
  readonly #writer = randomUUID();
  readonly #connection: RedisConnection;
  readonly #channel: string;
  readonly #report: Report;
  #replica: Replica | undefined;
  #writes = 0;
  #lastGossip: Promise<void> | undefined;

  constructor(url: string, report: Report) {
    // Channels span a server's databases, which are what keeps two apps apart.
    this.#channel = `platen:${Number(new URL(url).pathname.slice(1))}`;
    this.#report = report;
    const handlers = {
      channel: this.#channel,
      onMessage: (text: string) => this.#onMessage(text),
      onConnect: (send: Send) => this.#catchUp(send),
    };
    this.#connection = new RedisConnection(url, handlers, report);
  }

  open(replica: Replica): Promise<void> {
    this.#replica = replica;
    return this.#connection.open();
  }

  async write({key, version, json}: Write): Promise<WriteResult> {
    const id = String(++this.#writes);
    const command = this.#writeCommand(key, version + 1, json, `${this.#writer}:${key}`, id);
    const reply = (await this.#connection.insist(...command)) as [number, string, string];
    return {isApplied: reply[0] === 1, entry: {version: Number(reply[1]), json: reply[2]}};
  }

  gossip(gossip: Gossip): void {
    this.#lastGossip = this.#connection.attempt('PUBLISH', this.#channel, JSON.stringify({gossip}));
  }

  async close(): Promise<void> {
    await this.#lastGossip;
    this.#connection.close();
  }

  #writeCommand(key: string, version: number, json: string, receipt: string, id: string): string[] {
    const keys = [...hashes, `platen:receipt:${receipt}`];
    const message = JSON.stringify({key, version, json});
    return [
      'EVAL',
      writeScript,
      '3',
      ...keys,
      key,
      String(version),
      json,
      id,
      this.#channel,
      message,
    ];
  }

  /** Takes what was missed, and gives back what a Redis that restarted has forgotten. */
  async #catchUp(send: Send): Promise<void> {
    const stored = new Map<string, number>();
    for (const [key, version, json] of (await send(
      'EVAL',
      readScript,
      '2',
      ...hashes,
    )) as string[][]) {
      stored.set(key, Number(version));
      this.#replica?.onEntry(key, {version: Number(version), json});
    }
    for (const [key, {version, json}] of this.#replica?.entries ?? []) {
      if (version <= (stored.get(key) ?? 0)) continue;
      await send(...this.#writeCommand(key, version, json, 'restored', this.#writer));
    }
  }

  #onMessage(text: string): void {
    try {
      const message: Message = JSON.parse(text);
      if ('gossip' in message) this.#replica?.onGossip(message.gossip);
      else this.#replica?.onEntry(message.key, message);
    } catch (error) {
      this.#report('error', {during: 'a message from Redis', ...errorFields(error)});
    }
  }
}
