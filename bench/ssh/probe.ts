import {setTimeout as sleep} from 'node:timers/promises';

/** A server's process, as it describes itself. Sizes are in bytes. */
export type Reading = {
  port: number;
  resident: number;
  heap: number;
  timers: number;
  sockets: number;
  yogaNodes: number;
  cpuMilliseconds: number;
};

/** Answers each message with a reading, after collecting garbage if the message asks for that. */
export function answerProbes(port: number, countYogaNodes: () => number): void {
  async function answer(collects: unknown): Promise<void> {
    for (let round = 0; collects && round < 3; round++) {
      globalThis.gc?.();
      await sleep(50);
    }
    const {rss, heapUsed} = process.memoryUsage();
    const {user, system} = process.cpuUsage();
    const count = (kind: string): number =>
      process.getActiveResourcesInfo().filter(name => name === kind).length;
    process.send?.({
      port,
      resident: rss,
      heap: heapUsed,
      timers: count('Timeout'),
      sockets: count('TCPSocketWrap'),
      yogaNodes: countYogaNodes(),
      cpuMilliseconds: (user + system) / 1000,
    } satisfies Reading);
  }
  process.on('message', answer).on('disconnect', () => process.exit());
  void answer(false);
}
