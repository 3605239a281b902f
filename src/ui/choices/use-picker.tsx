import {type ComponentProps, type ReactElement, useMemo, useRef, useState} from 'react';
import type {KeyEvent} from '../../index.js';
import {List} from '../list/list.js';
import type {ListHandle} from '../list/list-props.js';
import {useEditor} from '../text-entry/use-editor.js';
import {useLine} from '../text-entry/use-line.js';
import {ChoiceRow} from './choice-row.js';
import {
  detailsOf,
  isDisabledOption,
  labelOf,
  type Option,
  type OptionValue,
  optionValue,
} from './option.js';
import {fold, search} from './search.js';
import {useOptionHighlight} from './use-option-highlight.js';

/** Only this much of what is typed is searched for, so that a key after a huge paste stays cheap. */
const LONGEST_QUERY = 1000;

export type RowLook = Pick<ComponentProps<typeof ChoiceRow>, 'mark' | 'aside' | 'isChosen'>;

type PickerOptions<Item> = {
  readonly options: readonly Item[];
  /** The option to highlight while nothing is typed, until the user moves. */
  readonly home: number;
  /** The highlight goes back to `home` when one of these changes. */
  readonly restartsOn?: readonly unknown[];
  readonly maxRows: number;
  readonly isFocused: boolean;
  readonly isDisabled: boolean;
  readonly placeholder: string;
  readonly lookOf: (option: Item) => RowLook;
  /** An option was clicked. */
  readonly onPick: (option: Item) => void;
};

export type Picker<Item> = {
  readonly query: string;
  readonly matches: readonly Item[];
  readonly highlighted: Item | undefined;
  readonly line: ReturnType<typeof useLine>;
  readonly list: ReactElement;
  /** Moves the highlight, for a key that does so. */
  navigate(event: KeyEvent): void;
  /** Forgets what was typed, and where the highlight was. */
  reset(): void;
  /** Forgets what was typed, and leaves the highlight on its option. */
  clear(): void;
};

function useMatches<Item extends Option<OptionValue>>(
  options: readonly Item[],
  query: string,
): readonly Item[] {
  const isSearching = query.trim() !== '';
  const labels = useMemo(() => {
    let folded: string[] | undefined;
    return (): string[] => {
      folded ??= options.map(option => fold(labelOf(option)));
      return folded;
    };
  }, [options]);
  return useMemo(
    () => (isSearching ? search(options, labels(), query) : options),
    [options, labels, query, isSearching],
  );
}

/** A line to type in, and the list that it filters. Focus stays with the caller's box. */
export function usePicker<Item extends Option<OptionValue>>(
  given: PickerOptions<Item>,
): Picker<Item> {
  const {options, home, maxRows, isFocused, isDisabled, placeholder, lookOf, onPick} = given;
  const [typed, setTyped] = useState('');
  const type = (text: string): void => {
    setTyped(text);
    highlight.restart();
    if (text !== '') handle.current?.scrollTo(0);
  };
  const [editor, update] = useEditor(typed, type, false);
  const query = editor.buffer.slice(0, LONGEST_QUERY);
  const line = useLine({editor, update, isFocused, isDisabled, placeholder});
  const matches = useMatches(options, query);
  const start = matches === options ? home : 0;
  const highlight = useOptionHighlight(matches, start, given.restartsOn ?? []);
  const {index} = highlight;
  const handle = useRef<ListHandle>(null);

  const navigate = (event: KeyEvent): void => {
    if (event.is('ctrl+n', 'ctrl+p')) {
      const step = event.is('ctrl+n') ? 1 : -1;
      const next = highlight.enabledFrom(index + step, step);
      if (next !== undefined) handle.current?.select(next);
      event.consume();
    } else if (
      event.is('up', 'down', 'pageup', 'pagedown') ||
      (!query && event.is('home', 'end'))
    ) {
      handle.current?.handleKey(event);
    }
  };

  const list = (
    <List
      ref={handle}
      items={matches}
      getKey={optionValue}
      height={Math.max(1, Math.min(maxRows, matches.length))}
      focusable={false}
      disabled={isDisabled}
      placeholder={options.length === 0 ? '  Nothing to choose' : '  No matches'}
      selectedIndex={index}
      isItemDisabled={isDisabledOption}
      onChange={(_, next) => next !== index && highlight.choose(next)}
      submitOnClick
      onSubmit={onPick}
      renderItem={({item, selected}) => (
        <ChoiceRow
          {...lookOf(item)}
          isInList
          label={labelOf(item)}
          description={detailsOf(item).description}
          query={query}
          isActive={selected && isFocused}
          isDisabled={isDisabled || isDisabledOption(item)}
        />
      )}
    />
  );
  return {
    query,
    matches,
    highlighted: matches[index],
    line,
    list,
    navigate,
    reset: () => type(''),
    clear: () => setTyped(''),
  };
}
