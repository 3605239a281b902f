import {Box, render, Text} from 'ink';
import type {Renderer} from '../worker/renderer.js';

export function inkWith(incrementalRendering: boolean): Renderer {
  return {
    kit: {Box, Text, Span: Text},
    draws: true,
    async mount(tree, terminal) {
      const {rerender, unmount, waitUntilRenderFlush} = render(tree, {
        ...terminal,
        incrementalRendering,
        interactive: true,
        alternateScreen: true,
        maxFps: Infinity,
        patchConsole: false,
      });
      await waitUntilRenderFlush();
      return {
        show(next) {
          rerender(next);
          return waitUntilRenderFlush();
        },
        unmount,
      };
    },
  };
}

export const renderer = inkWith(false);
