import {Box, Col, Row, render, Text} from 'platen';
import type {Renderer} from '../worker/renderer.js';

export const renderer: Renderer = {
  kit: {Box, Text, Span: Text, grid: {Row, Col}},
  draws: true,
  async mount(tree, terminal) {
    const {rerender, unmount, waitUntilRenderFlush} = render(tree, {
      ...terminal,
      interactive: true,
      fullscreen: true,
      maxFps: Infinity,
      patchConsole: false,
    });
    await waitUntilRenderFlush();
    return {show: rerender, unmount};
  },
};
