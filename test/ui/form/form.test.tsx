import {ScrollView, Text} from 'platen';
import {render} from 'platen/testing';
import {
  Button,
  Checkbox,
  Field,
  Form,
  MultiSelect,
  RadioGroup,
  Select,
  TextArea,
  TextInput,
} from 'platen/ui';
import {StrictMode, useState} from 'react';
import {expect, test, vi} from 'vitest';
import {z} from 'zod';

const signUp = (form = {}, {name = {}, age = {}} = {}) => (
  <StrictMode>
    <Form {...form}>
      <Field name="name" label="Name" {...name}>
        <TextInput plain autoFocus />
      </Field>
      <Field name="age" label="Age" description="In years" {...age}>
        <TextInput plain />
      </Field>
      <Button type="submit">Save</Button>
    </Form>
  </StrictMode>
);

function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, {resolve, reject}));
  return result;
}

test('a schema puts errors beside the fields, focuses the first, and parses what is submitted', async () => {
  const onSubmit = vi.fn();
  const validate = z.object({
    age: z.coerce.number().min(18, 'Too young'),
    name: z.string().min(1, 'Say who'),
  });
  const app = render(signUp({validate, onSubmit}));
  await app.click('Save');
  expect(app.lines()).toEqual(['Name  ✗ Say who', '', '', 'Age  ✗ Too young', '', '', '[ Save ]']);
  await app.type('Ada\n');
  expect(app.lines()[0]).toBe('Name');
  await app.type('36\n');
  expect(app.lines()[3]).toBe('Age  In years');
  expect(onSubmit.mock.calls).toEqual([[{name: 'Ada', age: 36}]]);
});

test('an error waits until an edited field is left, and goes as soon as it is put right', async () => {
  const name = {validate: text => text.length < 3 && 'Too short'};
  const app = render(signUp({}, {name, age: {required: true}}));
  await app.type('A');
  expect(app.text()).not.toContain('✗');
  await app.press('tab', 'tab');
  expect(app.text().match(/✗.*/g)).toEqual(['✗ Too short']);
  await app.click('Name');
  await app.type('da');
  expect(app.text()).not.toContain('✗');
});

test('a slow check never overwrites the answer for a later value', async () => {
  const slow = deferred();
  const app = render(
    signUp({}, {name: {validate: text => (text === 'a' ? slow.promise : undefined)}}),
  );
  await app.press('a', 'tab', 'shift+tab', 'b');
  slow.resolve('Taken');
  await app.press();
  expect(app.text()).not.toContain('Taken');
});

test('an async submit runs once, shows that it is busy, and shows its failure', async () => {
  const saving = deferred();
  const onSubmit = vi.fn(() => saving.promise);
  const app = render(signUp({onSubmit}));
  await app.type('Ada\n\n');
  expect(app.lines().at(-1)).toBe('[ Save…]');
  saving.reject(new Error('The server is away'));
  await app.waitFor('[ Save ]\n✗ The server is away');
  expect(app.lines()[1]).toBe('Ada');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test.each([
  [() => ({age: 'Needed'}), 'Age  ✗ Needed'],
  [() => ({token: 'Expired'}), '✗ token: Expired'],
  [z.object({}).refine(() => false, 'No good'), '✗ No good'],
  [() => Promise.reject(new Error('Offline')), '✗ Offline'],
])('a check of the whole form stops the submit and says why (%#)', async (validate, line) => {
  const onSubmit = vi.fn();
  const app = render(signUp({validate, onSubmit}));
  await app.press('enter');
  expect(app.lines()).toContain(line);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('every control joins the form, with its own default where the form has none', async () => {
  const onSubmit = vi.fn();
  const app = render(
    <Form defaultValue={{size: 'L', id: 7}} onSubmit={onSubmit}>
      <Field name="note">
        <TextArea plain defaultValue="hi" />
      </Field>
      <Field name="terms" required>
        <Checkbox label="Terms" />
      </Field>
      <Field name="size">
        <RadioGroup options={['S', 'L']} />
      </Field>
      <Field name="zone" validate={z.string()}>
        <Select plain options={['Europe']} />
      </Field>
      <Field name="tags">
        <MultiSelect plain options={['red']} />
      </Field>
      <Field name="off" required>
        <TextInput plain disabled />
      </Field>
      <Field name="count">
        {({value = 0, onChange}) => <Text onPress={() => onChange(value + 1)}>Add</Text>}
      </Field>
      <Button type="submit">Save</Button>
    </Form>,
  );
  for (const text of ['Europe', 'red', 'Add', 'Save']) await app.click(text);
  expect(app.text()).toContain('[ ] Terms\n✗ Required');
  await app.press('space');
  await app.click('Save');
  expect(onSubmit.mock.calls).toEqual([
    [{id: 7, note: 'hi', terms: true, size: 'L', zone: 'Europe', tags: ['red'], off: '', count: 1}],
  ]);
});

test('a controlled form that is emptied after a submit shows no errors', async () => {
  function App() {
    const [values, setValues] = useState({});
    return signUp(
      {value: values, onChange: setValues, onSubmit: () => setValues({})},
      {name: {required: true}},
    );
  }
  const app = render(<App />);
  await app.type('Ada\n');
  await app.press('tab');
  expect(app.lines().slice(0, 2)).toEqual(['Name *', '']);
});

test('a long error wraps in 20 columns', async () => {
  const app = render(signUp({}, {name: {error: 'Someone else has that name'}}), {columns: 20});
  expect(app.lines().slice(0, 3)).toEqual(['Name', '✗ Someone else has', '  that name']);
});

test('a disabled form takes no input', async () => {
  const onSubmit = vi.fn();
  const app = render(signUp({disabled: true, onSubmit}));
  await app.type('Ada\n');
  await app.click('Save');
  expect(app.text()).not.toContain('Ada');
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a field outside a form, and two of one name, are errors that say what to do', () => {
  expect(() => render(<Field name="a" />)).toThrow('Put a <Form> around it.');
  expect(() => render(signUp({}, {age: {name: 'name'}}))).toThrow('are named "name"');
});

test('a control in a function child is left to that function', async () => {
  const onSubmit = vi.fn();
  const asNumber = ({value = 0, onChange}) => (
    <TextInput autoFocus value={String(value)} onChange={text => onChange(Number(text))} />
  );
  const app = render(
    <Form onSubmit={onSubmit}>
      <Field name="port">{asNumber}</Field>
    </Form>,
  );
  await app.type('22\n');
  expect(onSubmit.mock.calls).toEqual([[{port: 22}]]);
});

test('a field that gets focus scrolls into view with its label', async () => {
  const app = render(<ScrollView scrollbar={false}>{signUp()}</ScrollView>, {rows: 3});
  await app.press('tab', 'tab', 'shift+tab', 'shift+tab');
  expect(app.lines()[0]).toBe('Name');
});

test('a form that is taller than its room scrolls to the focus, and keeps its error in view', async () => {
  const onSubmit = () => Promise.reject(new Error('Taken'));
  const app = render(
    <Form onSubmit={onSubmit}>
      {['one', 'two', 'three'].map(name => (
        <Field key={name} name={name} label={name}>
          <TextInput autoFocus={name === 'one'} />
        </Field>
      ))}
      <Button type="submit">Save</Button>
    </Form>,
    {columns: 20, rows: 7},
  );
  expect(app.text()).not.toContain('Save');
  await app.press('tab', 'tab', 'tab');
  expect(app.text()).toContain('Save');
  await app.press('enter');
  await app.waitFor('Taken');
  app.unmount();
});

test('a field with no name is refused, since all such would share one value', () => {
  expect(() => render(signUp({}, {name: {name: undefined}}))).toThrow('<Field> needs a name');
});
