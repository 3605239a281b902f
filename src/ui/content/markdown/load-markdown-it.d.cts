import type MarkdownIt from 'markdown-it';

declare function load(): typeof MarkdownIt;
export = load;
