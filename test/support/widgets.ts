import {render} from 'platen/testing';
import {onTestFinished} from 'vitest';

/** Runs a widget, by default in the 20 columns that each must work in, until the test ends. */
export function show(node, options) {
  const app = render(node, {columns: 20, rows: 12, ...options});
  onTestFinished(() => app.unmount());
  return app;
}

/** What a screen reader is given. */
export const spoken = node => show(node, {columns: 100, isScreenReaderEnabled: true}).lines();

export const range = count => Array.from({length: count}, (_, index) => index);
