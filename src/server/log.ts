import {type EventFields, type EventName, eventLevels, type Report} from '../../ssh/events.js';

/** One thing that happened. docs/ssh/production.md lists the events and their fields. */
export type LogEvent = {
  /** In ISO 8601, UTC. */
  time: string;
  level: 'info' | 'warn' | 'error';
  event: EventName;
} & EventFields;

/** JSON lets these through, yet a terminal obeys them: C1 controls, separators, bidi overrides. */
const unsafe = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const longestField = 8192;

const escaped = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function formatLogLine(event: LogEvent): string {
  const clip = (_key: string, value: unknown): unknown =>
    typeof value === 'string' ? value.slice(0, longestField) : value;
  return JSON.stringify(event, clip).replace(unsafe, escaped);
}

const toStandardError = (event: LogEvent): void => console.error('%s', formatLogLine(event));

export function createLog(sink: false | ((event: LogEvent) => void) = toStandardError): Report {
  if (sink === false) return () => {};
  return (event, fields) => {
    const entry = {time: new Date().toISOString(), level: eventLevels[event], event, ...fields};
    // A failing logger is not reported to itself, and does not take a visitor with it.
    const fallBack = (): void => toStandardError(entry);
    try {
      const result: unknown = sink(entry);
      if (result instanceof Promise) result.catch(fallBack);
    } catch {
      fallBack();
    }
  };
}
