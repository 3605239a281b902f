import {renderToString, Text} from 'platen';
import {Trail, useTween} from 'platen/ui';
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest';
import {range, show} from '../../support/widgets.js';

beforeEach(() => vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout', 'performance']}));
afterEach(() => vi.useRealTimers());

async function after(app, milliseconds) {
  await app.press();
  await vi.advanceTimersByTimeAsync(milliseconds);
  await app.press();
  return app.text();
}

function Tween({to, ...options}) {
  const value = useTween(to, {duration: 320, easing: 'linear', ...options});
  return <Text>{typeof value === 'number' ? Math.round(value) : value}</Text>;
}

describe('useTween', () => {
  test('a number glides to its target, turns from where it is, and then holds no timer', async () => {
    const app = show(<Tween to={0} />);
    expect(vi.getTimerCount()).toBe(0);
    app.rerender(<Tween to={100} />);
    expect(await after(app, 160)).toBe('50');
    app.rerender(<Tween to={10} />);
    expect(await after(app, 160)).toBe('30');
    expect(await after(app, 160)).toBe('10');
    expect(vi.getTimerCount()).toBe(0);
  });

  test('colours fade, also when turned midway, and many tweens share one timer', async () => {
    const both = to => (
      <>
        <Tween from="#000" to={to} />
        <Tween from={0} to={80} easing="ease-in" />
      </>
    );
    const app = show(both('#c86400'));
    expect(await after(app, 160)).toBe('rgb(100,50,0)\n10');
    expect(vi.getTimerCount()).toBe(1);
    app.rerender(both('#000'));
    expect(await after(app, 160)).toBe('rgb(50,25,0)\n80');
  });

  test('what cannot be mixed jumps, and an unknown easing is refused', async () => {
    expect(await after(show(<Tween from="red" to="blue" />), 160)).toBe('blue');
    expect(await after(show(<Tween from={Number.NaN} to={5} />), 16)).toBe('5');
    expect(() => show(<Tween to={1} easing="bounce" />)).toThrow('no easing named "bounce"');
  });
});

const steps = count => (
  <Trail interval={100}>
    {range(count).map(step => (
      <Text key={step}>{step}</Text>
    ))}
  </Trail>
);

test('Trail shows children one by one, and later ones in their turn', async () => {
  const app = show(steps(3));
  expect(app.text()).toBe('0');
  expect(await after(app, 100)).toBe('0\n1');
  expect(await after(app, 100)).toBe('0\n1\n2');
  expect(vi.getTimerCount()).toBe(0);
  app.rerender(steps(5));
  expect(await after(app, 0)).toBe('0\n1\n2\n3');
  expect(await after(app, 100)).toBe('0\n1\n2\n3\n4');
});

test('where only one frame is seen, it is the last', () => {
  expect(renderToString(<Tween from={0} to={9} />)).toBe('9');
  expect(renderToString(steps(3))).toBe('0\n1\n2');
});
