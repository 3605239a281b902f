import {Text, useFocusState} from 'platen';
import {useRef} from 'react';

/** A focusable word that turns upper case while it has focus. */
export function Item({children, ...props}) {
  const ref = useRef(null);
  const {isFocused} = useFocusState(ref);
  return (
    <Text ref={ref} focusable {...props}>
      {isFocused ? children.toUpperCase() : children}
    </Text>
  );
}

export const focused = app =>
  app
    .text()
    .match(/[A-Z]+\d*/)?.[0]
    .toLowerCase();

/** Presses each key, and gives what has focus after each. */
export async function trail(app, keys) {
  const names = [];
  for (const key of keys.split(' ')) {
    await app.press(key);
    names.push(focused(app) ?? '-');
  }
  return names.join(' ');
}
