import fc from 'fast-check';
import {expect, test} from 'vitest';
import {ink, platen} from './support/engines.js';
import {mount} from './support/mount.js';

const id = fc.constantFrom('a', 'b', 'c', 'd');
const fields = fc.uniqueArray(fc.record({id, isActive: fc.constantFrom(true, true, true, false)}), {
  selector: field => field.id,
});
// Escape is sent in its kitty form, which needs no timeout.
const keys = {tab: '\t', shiftTab: '\x1b[Z', escape: '\x1b[27u'};
const step = fc.oneof(
  {weight: 4, arbitrary: fc.record({key: fc.constantFrom('tab', 'tab', 'shiftTab', 'escape')})},
  {
    weight: 2,
    arbitrary: fc.record({
      call: fc.constantFrom('focusNext', 'focusPrevious', 'enableFocus', 'disableFocus'),
    }),
  },
  {weight: 1, arbitrary: fc.record({call: fc.constant('focus'), id})},
  {weight: 2, arbitrary: fc.record({fields})},
);

/** The screen after each step: the manager's active id, and the fields that say they have focus. */
async function trace(engine, autoFocused, initial, steps) {
  const {Text, useFocus, useFocusManager, useInput} = engine;
  let manager = {};
  function Field(props) {
    // It is fixed for each field: when it changes, Ink drops the field's focus and its place.
    const autoFocus = autoFocused.includes(props.id);
    return <Text>{useFocus({...props, autoFocus}).isFocused ? `[${props.id}]` : props.id}</Text>;
  }
  function Form({fields}) {
    manager = useFocusManager();
    useInput(() => {});
    return (
      <Text>
        {manager.activeId ?? 'none'}:{' '}
        {fields.map(field => (
          <Field key={field.id} {...field} />
        ))}
      </Text>
    );
  }
  const form = await mount(engine, <Form fields={initial} />, {debug: true, isTTY: false});
  const screens = [form.writes.at(-1)];
  for (const {key, call, id, fields} of steps) {
    if (call) manager[call](id);
    await (fields ? form.rerender(<Form fields={fields} />) : form.type(keys[key] ?? ''));
    screens.push(form.writes.at(-1));
  }
  await form.unmount();
  return screens;
}

test("after any keys, calls and changes of fields, the focus is where Ink's is", async () => {
  const steps = fc.array(step, {maxLength: 12});
  const property = fc.asyncProperty(fc.uniqueArray(id), fields, steps, async (...run) => {
    expect(await trace(platen, ...run)).toEqual(await trace(ink, ...run));
  });
  await fc.assert(property, {seed: 1, numRuns: 100});
});
