// Built from the source, not from dist/, because the count of Yoga nodes is not public.
import {createRequire} from 'node:module';
import {liveYogaNodes} from '../../layout/yoga-box.js';
import {serve} from '../../src/server/index.js';
import {pages} from './pages.js';
import {answerProbes} from './probe.js';

Object.assign(globalThis, {require: createRequire(import.meta.url)});

const [hostKey, page] = process.argv.slice(2);
const Page = pages[page];

const {port} = await serve(() => <Page />, {
  port: 0,
  hostKey,
  fullscreen: true,
  limits: {sessions: Infinity, sessionsPerAddress: Infinity, connectionsPerMinute: Infinity},
});
answerProbes(port, liveYogaNodes);
