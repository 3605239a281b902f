import type {Kit} from '../scenes/scene.js';
import type {Renderer} from '../worker/renderer.js';
import {createEmptyRoot} from './floor-host.js';

export const renderer: Renderer = {
  // Host elements with no component around them: the least that React can be asked to do.
  kit: {Box: 'box', Text: 'text', Span: 'span'} as unknown as Kit,
  draws: false,
  async mount(tree) {
    const show = createEmptyRoot();
    show(tree);
    return {show, unmount: () => show(null)};
  },
};
