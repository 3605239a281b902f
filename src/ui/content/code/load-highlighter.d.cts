import type {HLJSApi} from 'highlight.js';

declare function load(): HLJSApi;
export = load;
