// The window on a model of a link, with a clock of the test's own.
import {expect, test} from 'vitest';
import {SendWindow} from '../../ssh/channel/send-window.js';

/** Offers a frame 30 times a second for 20 s, and gives those sent with the milliseconds each took. */
function simulate({bytesPerSecond, latency, frame}) {
  const window = new SendWindow();
  window.measure(0, latency, 0);
  const [frames, probes] = [[], []];
  let [sent, read, freeAt, nextFrame] = [0, 0, 0, 0];
  for (let now = 0; now < 20_000; now++) {
    while (probes[0]?.answeredAt <= now) {
      const probe = probes.shift();
      read = probe.sent;
      window.measure(probe.unread, now - probe.at, now);
    }
    if (now < nextFrame || sent - read > window.size(now)) continue;
    nextFrame = now + 33;
    sent += frame;
    freeAt = Math.max(freeAt, now) + (1000 * frame) / bytesPerSecond(Math.max(freeAt, now));
    probes.push({sent, unread: sent - read, at: now, answeredAt: freeAt + latency});
    frames.push({at: now, delay: freeAt + latency / 2 - now});
  }
  return (from = 0) => frames.filter(({at}) => at >= from);
}

const longestDelay = frames => Math.max(...frames.map(({delay}) => delay));

test.each([
  [5000, 20],
  [20_000, 1],
  [20_000, 300],
])('at %i bytes a second and %i ms, the link is full and its queue short', (rate, latency) => {
  const since = simulate({bytesPerSecond: () => rate, latency, frame: 2000});
  expect(longestDelay(since())).toBeLessThan(2000);
  expect(longestDelay(since(3000))).toBeLessThan(1000);
  expect(since().length * 2000).toBeGreaterThan(0.9 * 20 * rate);
});

test.each([
  [150, 2000],
  [300, 2000],
  [300, 40_000],
  [1200, 2000],
])('a fast link with a round trip of %i ms gets every frame of %i bytes', (latency, frame) => {
  const since = simulate({bytesPerSecond: () => 10e6, latency, frame});
  const settled = 10 * latency;
  expect(since(settled).length).toBeGreaterThan((0.98 * (20_000 - settled)) / 33);
});

test('a link that suddenly slows has little on its way, and is used again when it recovers', () => {
  const bytesPerSecond = now => (now > 5000 && now < 15_000 ? 5000 : 10e6);
  const since = simulate({bytesPerSecond, latency: 20, frame: 2000});
  expect(longestDelay(since())).toBeLessThan(2000);
  expect(since(16_000).length).toBeGreaterThan(0.98 * (4000 / 33));
});

test('a link with a round trip of 300 ms gets every frame of 2,000 bytes from the start', () => {
  const since = simulate({bytesPerSecond: () => 10e6, latency: 300, frame: 2000});
  expect(since()).toHaveLength(Math.ceil(20_000 / 33));
});

test('late answers put an old latency in doubt, until an empty link has been measured', () => {
  const window = new SendWindow();
  window.measure(0, 20, 0);
  window.measure(4000, 25, 6000);
  expect(window.isLatencyInDoubt(6000)).toBe(false);
  window.measure(4000, 300, 7000);
  expect(window.isLatencyInDoubt(7000)).toBe(true);
  window.measure(0, 300, 7300);
  window.measure(4000, 300, 7600);
  expect([window.isLatencyInDoubt(20_000), window.size(7600)]).toEqual([false, 8000]);
});

test('room that goes unused is given back', () => {
  const window = new SendWindow();
  window.measure(500_000, 1, 0);
  expect([window.size(0), window.size(5000)]).toEqual([1_000_000, 4224]);
});
