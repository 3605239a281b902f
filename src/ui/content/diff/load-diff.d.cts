import type * as diff from 'diff';

declare function load(): typeof diff;
export = load;
