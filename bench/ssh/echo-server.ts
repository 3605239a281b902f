// The floor: ssh2 with nothing behind it.
import {once} from 'node:events';
import type {AddressInfo} from 'node:net';
import ssh2, {type Connection} from 'ssh2';
import {generateHostKey} from '../../ssh/keys/host-key.js';
import {answerProbes} from './probe.js';

function echo(client: Connection & {setNoDelay?(isOn: boolean): void}): void {
  client.setNoDelay?.(true);
  client.on('error', () => {});
  client.on('authentication', request => request.accept());
  client.on('session', acceptSession => {
    const session = acceptSession();
    session.on('pty', accept => accept());
    session.on('shell', accept => {
      const channel = accept();
      channel.write('> ');
      channel.pipe(channel);
    });
  });
}

const server = new ssh2.Server({hostKeys: [generateHostKey()]}, echo).listen(0, '127.0.0.1');
await once(server, 'listening');
answerProbes((server.address() as AddressInfo).port, () => 0);
