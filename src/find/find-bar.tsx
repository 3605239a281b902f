import {type ReactElement, type RefObject, useLayoutEffect, useRef, useState} from 'react';
import {splitGraphemes} from '../../layout/text/graphemes.js';
import {Box} from '../components/box.js';
import {type DOMElement, nodeOf} from '../components/element.js';
import {Text} from '../components/text.js';
import {useFocusState} from '../hooks/use-focus-state.js';
import {useHotkey} from '../hooks/use-hotkey.js';
import {useRoot} from '../hooks/use-root.js';
import type {KeyEvent} from '../input/handlers.js';
import {NO_MATCHES, type SearchMatches} from './search.js';
import {useLiveSearch} from './use-search.js';

type FindBarProps = {
  readonly viewport: RefObject<DOMElement | null>;
  /** The view's outer box. */
  readonly view: RefObject<DOMElement | null>;
  /** Each new one begins a new query, with what was typed in the same read as the slash. */
  readonly opening: {readonly text: string};
  readonly onClose: () => void;
};

/** A query is one line of plain text, whatever is pasted. */
const asQuery = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

function edited(query: string, key: KeyEvent): string | undefined {
  if (key.is('backspace')) return splitGraphemes(query).slice(0, -1).join('');
  if (key.is('ctrl+w', 'alt+backspace'))
    return query.slice(0, query.trimEnd().lastIndexOf(' ') + 1);
  if (key.is('ctrl+u')) return '';
  return key.text === '' ? undefined : query + asQuery(key.text);
}

const statusOf = ({count, index}: SearchMatches): string =>
  count === 0 ? 'no matches' : `${index === undefined ? '–' : index + 1}/${count}`;

/** The row under a `findable` view. It searches as the query is typed, and Enter gives the keys back. */
export function FindBar({viewport, view, opening, onClose}: FindBarProps): ReactElement {
  const {focus} = useRoot().interaction;
  const field = useRef<DOMElement>(null);
  const [query, setQuery] = useState('');
  const [matches, setMatches] = useState(NO_MATCHES);
  const search = useLiveSearch(viewport, query, setMatches);
  const {isFocused: isTyping} = useFocusState(field);
  const isActive = useFocusState(view).hasFocusWithin && !isTyping;

  useLayoutEffect(() => {
    setQuery(asQuery(opening.text));
    if (field.current) focus.set(nodeOf(field.current), false);
  }, [opening, focus]);
  useLayoutEffect(() => {
    if (query) search.restart();
  }, [query, search]);

  // Focus on what had it inside the view would scroll back there at the next arrow.
  const leave = (): void => focus.set(view.current ? nodeOf(view.current) : undefined, false);
  function close(): void {
    if (isTyping) leave();
    onClose();
  }
  useHotkey('n', () => search.step(1), {isActive, description: 'next match'});
  useHotkey('N', () => search.step(-1), {isActive, description: 'previous match'});
  useHotkey('escape', close, {isActive: isActive || isTyping, description: 'close find'});

  function onKey(key: KeyEvent): void {
    const next = edited(query, key);
    if (query === '' && key.is('enter', 'backspace')) close();
    else if (key.is('enter')) leave();
    else if (key.is('down', 'ctrl+n')) search.step(1);
    else if (key.is('up', 'ctrl+p')) search.step(-1);
    else if (next === undefined) return;
    else setQuery(next);
    key.consume();
  }
  return (
    <Box
      ref={field}
      height={1}
      flexShrink={0}
      // Inside another view, as in a dialog, this one may be too tall for its end to show.
      sticky="bottom"
      opaque
      aria-role="textbox"
      focusable
      acceptsText
      onKey={onKey}
      onPaste={({text, consume}) => {
        setQuery(query + asQuery(text.trim()));
        consume();
      }}
    >
      <Text wrap="truncate-start" bold={isTyping}>{`/${query}`}</Text>
      <Box width={1} flexGrow={1} flexShrink={0} cursor={isTyping ? {x: 0, y: 0} : undefined} />
      <Box flexShrink={0}>
        <Text dimColor>{query && statusOf(matches)}</Text>
      </Box>
    </Box>
  );
}
