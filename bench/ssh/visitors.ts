import {connect, type Socket} from 'node:net';
import ssh2, {type ClientChannel} from 'ssh2';

export type Visitor = {socket: Socket; channel: ClientChannel; output: Buffer[]};

export const size = {columns: 80, rows: 24};

/** How many connect at once. */
const lanes = 16;

/** Resolves when the first frame has come. */
export function arrive(port: number, username = 'visitor'): Promise<Visitor> {
  return new Promise((resolve, reject) => {
    const socket = connect({port, host: '127.0.0.1', noDelay: true});
    const client = new ssh2.Client().on('error', reject);
    client.on('ready', () =>
      client.shell(
        {cols: size.columns, rows: size.rows, term: 'xterm-256color'},
        (error, channel) => {
          if (error) return reject(error);
          const output: Buffer[] = [];
          channel.on('data', (bytes: Buffer) => {
            output.push(bytes);
            if (bytes.includes('>')) resolve({socket, channel, output});
          });
        },
      ),
    );
    client.connect({sock: socket, username, readyTimeout: 60_000});
  });
}

export async function repeat<T>(count: number, task: (index: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  let next = 0;
  async function lane(): Promise<void> {
    while (next < count) results.push(await task(next++));
  }
  await Promise.all(Array.from({length: lanes}, lane));
  return results;
}
