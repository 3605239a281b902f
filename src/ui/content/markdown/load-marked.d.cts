import type * as marked from 'marked';

declare function load(): typeof marked;
export = load;
