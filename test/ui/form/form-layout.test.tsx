import {Box, Col, Row} from 'platen';
import {Field, Form, TextInput} from 'platen/ui';
import {expect, test} from 'vitest';
import {show} from '../../support/widgets.js';

const error = 'Someone else has that name';
const field = (name, props) => (
  <Field name={name} label={name} {...props}>
    <TextInput plain defaultValue={`${name} text`} />
  </Field>
);
const inRow = layout => props => (
  <Box>
    {field('a', {...layout, ...props})}
    {field('b', layout)}
  </Box>
);

test.each([
  ['of a set width', inRow({width: 15})],
  ['that grow', inRow({flexGrow: 1})],
  ['that grow from nothing', inRow({flexGrow: 1, flexBasis: 0})],
  [
    'in a grid',
    props => (
      <Row gap={0}>
        <Col span={6}>{field('a', props)}</Col>
        <Col span={6}>{field('b')}</Col>
      </Row>
    ),
  ],
])('a long error moves neither of two fields %s', async (_, fields) => {
  const app = show(<Form>{fields()}</Form>, {columns: 30});
  await app.press();
  const inLine = app.lines();
  expect(inLine[1]).toMatch(/^a text +b text$/);
  app.rerender(<Form>{fields({error})}</Form>);
  await app.press();
  expect(app.lines().slice(0, 2)).toEqual(inLine);
  expect(app.lines().slice(2).join('').replace(/ +/g, ' ')).toBe(`✗ ${error}`);
});

test('a very narrow field widens to make its error readable', async () => {
  const app = show(<Form>{inRow({marginRight: 1})({error: 'Required'})}</Form>, {columns: 30});
  await app.press();
  expect(app.lines()[2]).toBe('✗ Required');
});
