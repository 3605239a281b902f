import {Button, Dialog, Field, Form, MultiSelect, TextArea, TextInput} from 'platen/ui';
import {StrictMode} from 'react';
import {describe, expect, test, vi} from 'vitest';
import {modals} from '../../support/modals.js';
import {show} from '../../support/widgets.js';

const size = {columns: 40, rows: 16};
const field = (name, props) => (
  <Field name={name} {...props}>
    <TextInput plain />
  </Field>
);
const save = <Button type="submit">Save</Button>;

describe.each(Object.entries(modals))('in %s', (_, Modal) => {
  test.each([
    ['a TextInput', <TextInput key="one" />],
    ['a TextArea', <TextArea key="one" />],
    ['a MultiSelect', <MultiSelect key="one" options={['x']} />],
    ['a Field', field('inner')],
  ])('Enter in %s does not submit the form behind', async (_, control) => {
    const onSubmit = vi.fn();
    const app = show(
      <Form onSubmit={onSubmit}>
        {field('outer')}
        <Modal>{control}</Modal>
      </Form>,
      size,
    );
    await app.press('enter', 'ctrl+enter', 'alt+enter');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('Enter submits a form that has all its fields there', async () => {
    const onSubmit = vi.fn();
    const app = show(
      <Form onSubmit={onSubmit}>
        <Modal>{field('name')}</Modal>
      </Form>,
      size,
    );
    await app.type('Ada\n');
    expect(onSubmit.mock.calls).toEqual([[{name: 'Ada'}]]);
  });
});

test('a button in actions submits the form inside the dialog, and is busy with it', async () => {
  const outer = vi.fn();
  const inner = vi.fn(() => new Promise(() => {}));
  const app = show(
    <StrictMode>
      <Form onSubmit={outer}>
        <Dialog actions={save}>
          <Form onSubmit={inner}>{field('name', {required: true})}</Form>
        </Dialog>
      </Form>
    </StrictMode>,
    size,
  );
  await app.click('Save');
  expect(app.text()).toContain('✗ Required');
  await app.type('Ada');
  await app.click('Save');
  expect(app.text()).toContain('Save…');
  expect([inner.mock.calls, outer.mock.calls]).toEqual([[[{name: 'Ada'}]], []]);
});

test('a disabled form disables its submit button in actions, and no other', async () => {
  const app = show(
    <Dialog
      actions={
        <>
          {save}
          <Button>Cancel</Button>
        </>
      }
    >
      <Form disabled>{field('name')}</Form>
    </Dialog>,
    size,
  );
  await app.press('tab', 'tab');
  expect(app.text()).toContain('[ Save ]  ❯ Cancel ❮');
});

test('with no form inside, the button submits the one outside, or says what is missing', async () => {
  const onSubmit = vi.fn();
  const dialog = <Dialog actions={save}>Sure?</Dialog>;
  await show(<Form onSubmit={onSubmit}>{dialog}</Form>, size).press('enter');
  expect(onSubmit).toHaveBeenCalledOnce();
  await expect(show(dialog, size).press('enter')).rejects.toThrow('Put a <Form> in its <Dialog>.');
});
