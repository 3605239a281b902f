import type {AddressInfo, Server} from 'node:net';

const advice: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Stop what is using it, or choose another',
  EACCES: 'this user may not open that port. Choose one from 1024 up',
  EADDRNOTAVAIL: 'this machine has no such address. Use 0.0.0.0 for all of its addresses',
  ENOTFOUND: 'the host name is unknown. Give an address of this machine',
};

/** Starts listening, and gives the port, which the system chooses when `port` is 0. */
export function listen(server: Server, host: string, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const fail = (cause: NodeJS.ErrnoException): void => {
      const reason = advice[cause.code ?? ''] ?? cause.message;
      const error = new Error(`Cannot listen on ${host}, port ${port}: ${reason}.`, {cause});
      reject(Object.assign(error, {code: cause.code}));
    };
    server.once('error', fail).listen({host, port, backlog: 2048}, () => {
      server.off('error', fail);
      resolve((server.address() as AddressInfo).port);
    });
  });
}
