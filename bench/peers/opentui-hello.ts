import {createCliRenderer} from '@opentui/core';
import {createRoot, flushSync} from '@opentui/react';
import {createElement} from 'react';

const cli = await createCliRenderer({maxFps: Infinity, consoleMode: 'disabled', useMouse: false});
flushSync(() => createRoot(cli).render(createElement('text', {fg: 'green'}, 'Hello, world')));
await cli.idle();
cli.destroy();
