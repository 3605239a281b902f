import {json} from 'node:stream/consumers';
import {setTimeout as sleep} from 'node:timers/promises';
import {getHeapSnapshot} from 'node:v8';

/** A server's process, as it describes itself. Sizes are in bytes. */
export type Reading = {
  port: number;
  resident: number;
  heap: number;
  /** The heap and its buffers, without compiled code, to which V8 goes on adding for thousands of sessions. */
  heapData: number | undefined;
  timers: number;
  sockets: number;
  yogaNodes: number;
  cpuMilliseconds: number;
};

/** `collect` first collects garbage. `snapshot` also walks the heap, which itself takes memory. */
export type Question = {collect?: boolean; snapshot?: boolean};

type Snapshot = {
  snapshot: {meta: {node_fields: string[]; node_types: string[][]}};
  nodes: number[];
};

async function measureHeapData(): Promise<number> {
  const {snapshot, nodes} = (await json(getHeapSnapshot())) as Snapshot;
  const {node_fields: fields, node_types: types} = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  let bytes = 0;
  for (let node = 0; node < nodes.length; node += fields.length) {
    if (types[type][nodes[node + type]] !== 'code') bytes += nodes[node + size];
  }
  return bytes;
}

/** Sends a reading now, and another for each question. */
export function answerProbes(port: number, countYogaNodes: () => number): void {
  async function answer({collect, snapshot}: Question): Promise<void> {
    for (let round = 0; collect && round < 3; round++) {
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
      heapData: snapshot ? await measureHeapData() : undefined,
    } satisfies Reading);
  }
  process.on('message', answer).on('disconnect', () => process.exit());
  void answer({});
}
