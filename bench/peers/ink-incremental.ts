import {inkWith} from './ink.js';

export const renderer = inkWith(true);
