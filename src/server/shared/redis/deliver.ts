import type {Write} from '../link.js';
import {reportLoss} from '../report-loss.js';
import {RedisRefusal, type Send} from './client.js';
import {type Change, describeSize} from './database.js';
import {type History, includes, lastWriterOf, withWrite} from './history.js';
import type {Parts} from './parts.js';
import {createCopy, parseStamp} from './stamp.js';

/** Redis hangs up on a command that is over one of its limits, which cannot be set below this. */
const smallestSizeLimit = 1_000_000;
const mostHangUps = 5;

/** Sends a write until it is known whether it was applied. `id` is new for each write. */
export async function deliver(parts: Parts, write: Write, id: string): Promise<boolean> {
  const {connection, database, mirror} = parts;
  const {key, writer, version, json} = write;
  const base = mirror.copies.get(key)?.history ?? {};
  const change: Change = {
    key,
    expected: mirror.stampOf(key),
    copy: createCopy(json, withWrite(base, writer, version + 1)),
    manner: 'in turn',
    receipt: {writer, id},
  };
  const size = Buffer.byteLength(json);
  let hangUps = 0;

  const isApplied = await connection.insist(async send => {
    const isHopeless = size > smallestSizeLimit && hangUps >= mostHangUps;
    if (isHopeless) return (await database.hasReceipt(send, change)) || undefined;
    try {
      return await (hangUps > 0
        ? sendAgain(parts, send, change, base)
        : sendOnce(parts, send, change));
    } catch (error) {
      if (!(error instanceof RedisRefusal) || error.message.includes('Protocol error')) hangUps++;
      throw error;
    }
  });
  if (isApplied !== undefined) return isApplied;

  const loss =
    `was not updated: the connection to Redis broke each time that its ${describeSize(size)} were ` +
    "sent. Check Redis's proto-max-bulk-len and client-query-buffer-limit.";
  reportLoss(parts.report, key, loss);
  throw new Error(`useShared('${key}') ${loss}`);
}

async function sendOnce({database, mirror}: Parts, send: Send, change: Change): Promise<boolean> {
  const before = mirror.copies.get(change.key);
  const other = await database.write(send, change);
  if (other) await mirror.take(send, other, before);
  else if (!mirror.offer(change.key, change.copy)) await mirror.check(send, [change.key]);
  return !other;
}

/**
 * After a try whose reply was lost. If that try was applied, its receipt says so; and where Redis
 * has lost the receipt, the key's history is a second witness.
 */
async function sendAgain(
  parts: Parts,
  send: Send,
  change: Change,
  base: History,
): Promise<boolean> {
  const {key, copy} = change;
  // Sent back to the queue, this write could be made anew while another server restores the first.
  if (await sendOnce(parts, send, {...change, manner: 'at once'})) return true;
  const {history, version} = parseStamp(parts.mirror.stampOf(key));
  if (includes(history, copy.history)) return true;
  if (version >= copy.version && lastWriterOf(base) && !includes(history, base)) {
    const loss = 'may get an update twice, since Redis has lost the record of whether it had it.';
    reportLoss(parts.report, key, loss);
  }
  return false;
}
