import {emulate, textOf} from '../harness/check-screen.js';
import {arrive, size} from './visitors.js';

const pasted = 'All work and no play. '.repeat(45_455).slice(0, 1_000_000);
/** A held key repeats this often, in milliseconds. */
const repeatInterval = 33;

/**
 * Starts three visitors who are hard on a server. One pastes a megabyte on one line and holds a key,
 * one stops reading a page that keeps drawing, and one always has a slow action pending. The result
 * stops them, and checks that they did so.
 */
export async function disturb(port: number): Promise<() => Promise<void>> {
  const all = await Promise.all(['paster', 'staller', 'waiter'].map(name => arrive(port, name)));
  const [paster, staller, waiter] = all;
  staller.socket.pause();
  paster.channel.write(`\x1b[200~${pasted}\x1b[201~`);
  waiter.channel.write('x');
  const timers = [
    setInterval(() => paster.channel.write('x'), repeatInterval),
    setInterval(() => waiter.channel.write('x'), 1000),
  ];
  return async () => {
    for (const timer of timers) clearInterval(timer);
    const [editor, , action] = await Promise.all(
      all.map(async ({output}) => textOf((await emulate(Buffer.concat(output), size))[0])),
    );
    for (const {socket} of all) socket.destroy();
    if (Number(/\d+/.exec(editor)) > pasted.length && action.includes('pending')) return;
    throw new Error(`The disturbance did not happen. Its pages show "${editor}" and "${action}".`);
  };
}
