import {InputParser} from '../../src/input/parser/input-parser.js';

/** An event in a few words: `ctrl+c`, `"text"`, `down left 4,2`, `paste "a"`. */
export function describeEvent(event) {
  const held = ['ctrl', 'alt', 'shift', 'super', 'hyper'].filter(name => event[name]);
  const prefix = held.map(name => `${name}+`).join('');
  switch (event.type) {
    case 'key': {
      const suffix = event.eventType && event.eventType !== 'press' ? ` ${event.eventType}` : '';
      return (event.text ? JSON.stringify(event.text) : prefix + event.name) + suffix;
    }
    case 'mouse': {
      const what = event.action === 'wheel' ? `${event.deltaX},${event.deltaY}` : event.button;
      return `${prefix}${event.action} ${what} at ${event.x},${event.y}`;
    }
    case 'paste':
      return `paste ${JSON.stringify(event.text)}`;
    default:
      return Object.values(event).join(' ');
  }
}

/** A parser, and the events that it has given so far. */
export function recordInput(options) {
  const events = [];
  const parser = new InputParser(event => events.push(event), options);
  return {parser, events, seen: () => events.map(describeEvent)};
}
