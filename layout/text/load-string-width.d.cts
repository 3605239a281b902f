import type stringWidth from 'string-width';

declare function loadStringWidth(): typeof stringWidth;
export = loadStringWidth;
