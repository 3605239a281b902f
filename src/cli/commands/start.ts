import {defineCommand} from '../command.js';
import {screenFlags, withScreen} from '../screen-flags.js';

export const start = defineCommand({
  summary: 'Run the app in production mode',
  argument: 'url',
  passes: 'rest',
  flags: screenFlags,
  async run({flags, argument = '/', loadApp}) {
    const app = withScreen(await loadApp(), flags);
    const {runLocally} = await import('../run-locally.js');
    return runLocally(app, argument);
  },
});
