import {setTimeout as sleep} from 'node:timers/promises';
import type {Reading} from './probe.js';
import type {ServerProcess} from './server-process.js';
import {arrive, repeat} from './visitors.js';

/** Fills the pools and caches, which are part of the baseline. */
const warmUp = 300;

async function dropMany(server: ServerProcess, count: number): Promise<Reading> {
  await repeat(count, async index => {
    const {socket, channel} = await arrive(server.port);
    // Half go with a key in flight.
    if (index % 2) channel.write('x');
    socket.resetAndDestroy();
  });
  for (let tries = 0; tries < 50 && (await server.read()).sockets > 0; tries++) {
    await sleep(100);
  }
  return server.read({collect: true, snapshot: true});
}

/** The server before and after `count` visitors have come and been cut off. */
export async function churn(server: ServerProcess, count: number): Promise<[Reading, Reading]> {
  return [await dropMany(server, warmUp), await dropMany(server, count)];
}
