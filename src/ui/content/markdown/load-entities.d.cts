import type * as entities from 'character-entities-html4';

declare function load(): typeof entities;
export = load;
