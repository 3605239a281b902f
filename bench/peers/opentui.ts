import {createCliRenderer, RGBA, TextAttributes} from '@opentui/core';
import {ManualClock} from '@opentui/core/testing';
import {createRoot, flushSync} from '@opentui/react';
import {createElement, type ReactElement, useState} from 'react';
import {type BoxProps, type Color, palette, type TextProps} from '../scenes/scene.js';
import type {Renderer} from '../worker/renderer.js';

// Palette colours, as the others use. A colour's name would be sent as truecolor, which is longer.
const colors = new Map<Color, RGBA>(palette.map((name, index) => [name, RGBA.fromIndex(index)]));
const defaultColor = RGBA.defaultForeground();

// A hex colour is left for OpenTUI to parse, as it is for the others.
const colorOf = (color: Color): RGBA | string => colors.get(color) ?? color;

function Box({borderStyle, ...props}: BoxProps): ReactElement {
  if (!borderStyle) return createElement('box', props);
  return createElement('box', {...props, borderStyle: 'rounded', borderColor: defaultColor});
}

function styleOf({color, backgroundColor, bold}: TextProps): object {
  return {
    fg: color ? colorOf(color) : defaultColor,
    bg: backgroundColor && colorOf(backgroundColor),
    attributes: bold ? TextAttributes.BOLD : TextAttributes.NONE,
  };
}

// A plain string is quicker as `content` than as a child.
function Text(props: TextProps): ReactElement {
  const {children} = props;
  return typeof children === 'string'
    ? createElement('text', {...styleOf(props), content: children})
    : createElement('text', styleOf(props), children);
}

const Span = (props: TextProps): ReactElement =>
  createElement('span', styleOf(props), props.children);

export const renderer: Renderer = {
  kit: {Box, Text, Span},
  draws: true,
  async mount(tree, {stdout, stdin}) {
    const cli = await createCliRenderer({
      stdout: stdout as unknown as NodeJS.WriteStream,
      stdin: stdin as unknown as NodeJS.ReadStream,
      remote: false,
      useMouse: false,
      consoleMode: 'disabled',
      exitSignals: [],
      clock: new ManualClock(),
    });
    // Left to itself it draws twice when a size changes. With no timers and no requests of its own
    // it pays for exactly one draw a frame.
    cli.requestRender = () => {};
    // Calling `render` again would mount a new tree, so later frames arrive as state.
    let setTree: (next: ReactElement) => void;
    function App(): ReactElement {
      const [current, setCurrent] = useState(tree);
      setTree = setCurrent;
      return current;
    }
    // One pass of its loop, as its own test renderer draws. That settles when the bytes are written.
    function draw(commit: () => void): Promise<void> {
      flushSync(commit);
      return (cli as unknown as {loop(): Promise<void>}).loop();
    }
    await draw(() => createRoot(cli).render(createElement(App)));
    return {show: next => draw(() => setTree(next)), unmount: () => cli.destroy()};
  },
};
