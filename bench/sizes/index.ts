import {pastedLog, tabAndLine} from './awkward-text.js';
import {chatKey, chatToken} from './chat.js';
import {contentCases} from './content.js';
import {keyPress} from './key-press.js';
import {deepTree, longCluster, paste} from './limits.js';
import {
  longLineEmoji,
  longLineEnds,
  longLineInput,
  longLineKill,
  longLineWords,
} from './long-line.js';
import {longText} from './long-text.js';
import {fenceToken, listToken, markdownToken, tableToken} from './markdown-token.js';
import {listKey, scrollStep, tableStep} from './scrolling.js';
import {selectFilter} from './select-filter.js';
import type {SizeCase} from './size-case.js';
import {textArea} from './text-area.js';

/** A case that is listed here is run, reported, held to its limit and selectable with `--case`. */
export const sizeCases: Record<string, SizeCase> = {
  'key-press': keyPress,
  'long-text': longText,
  paste,
  'deep-tree': deepTree,
  'long-cluster': longCluster,
  'markdown-token': markdownToken,
  'fence-token': fenceToken,
  'list-token': listToken,
  'table-token': tableToken,
  ...contentCases,
  'tab-and-line': tabAndLine,
  'pasted-log': pastedLog,
  'list-key': listKey,
  'table-step': tableStep,
  'scroll-step': scrollStep,
  'select-filter': selectFilter,
  'text-area': textArea,
  'long-line': longLineWords,
  'long-line-emoji': longLineEmoji,
  'long-line-ends': longLineEnds,
  'long-line-kill': longLineKill,
  'long-line-input': longLineInput,
  'chat-token': chatToken,
  'chat-key': chatKey,
};
