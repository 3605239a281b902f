import {defineCommand} from '../command.js';
import {screenFlags} from '../screen-flags.js';

export const dev = defineCommand({
  summary: 'Run the app, and update it as you save',
  argument: 'url',
  passes: 'rest',
  flags: screenFlags,
  async run({flags, argument = '/'}) {
    (await import('../../compile/dev/install-refresh.js')).installFastRefresh();
    const {develop} = await import('../dev/develop.js');
    return develop(process.cwd(), argument, flags);
  },
});
