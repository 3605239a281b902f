import {PassThrough, Writable} from 'node:stream';
import {setImmediate} from 'node:timers/promises';

/** Renders with either engine on streams that stand for a terminal, or for a pipe. */
export async function mount(
  engine,
  element,
  {columns = 80, rows = 24, isTTY = true, ...options} = {},
) {
  const writes = [];
  const stdout = new Writable({
    write(chunk, _, done) {
      if (chunk.length > 0) writes.push(chunk.toString());
      done();
    },
  });
  Object.assign(stdout, isTTY ? {isTTY, columns, rows} : {columns});
  const stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    setRawMode() {},
    ref() {},
    unref() {},
  });
  const app = engine.render(element, {
    stdin,
    stdout,
    patchConsole: false,
    interactive: isTTY,
    ...options,
  });

  // Effects and the renders that they cause each take a turn of the event loop.
  async function settle() {
    for (let turn = 0; turn < 3; turn++) {
      await setImmediate();
      await app.waitUntilRenderFlush();
    }
  }
  await settle();

  return {
    app,
    writes,
    async type(bytes) {
      stdin.write(bytes);
      await settle();
    },
    async rerender(next) {
      app.rerender(next);
      await settle();
    },
    async unmount() {
      const exited = app.waitUntilExit();
      app.unmount();
      await exited;
    },
  };
}
