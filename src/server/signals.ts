import type {Server} from './options.js';

const signals = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const;
const gracePeriods = new Map<Server, number>();
let isStopping = false;

/** Only a first SIGTERM waits: someone who presses Ctrl+C, or asks twice, wants it over. */
async function onSignal(signal: NodeJS.Signals): Promise<void> {
  const isPatient = signal === 'SIGTERM' && !isStopping;
  // Any other listener has its own plans for the exit.
  const isAlone = process.listenerCount(signal) === 1;
  isStopping = true;
  await Promise.all(
    [...gracePeriods].map(([server, grace]) => server.close({gracePeriod: isPatient ? grace : 0})),
  );
  isStopping = false;
  // Code that awaits `closed` gets a turn first.
  if (isAlone) setImmediate(() => process.exit());
}

/** Has the process end with status 1, if it is a signal that is ending it. */
export function failIfSignalled(): void {
  if (isStopping) process.exitCode ||= 1;
}

export function closeOnSignals(server: Server, gracePeriod: number): void {
  if (gracePeriods.size === 0) for (const signal of signals) process.on(signal, onSignal);
  gracePeriods.set(server, gracePeriod);
  void server.closed.then(() => {
    gracePeriods.delete(server);
    if (gracePeriods.size === 0) for (const signal of signals) process.off(signal, onSignal);
  });
}
