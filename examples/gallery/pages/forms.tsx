import {setTimeout as delay} from 'node:timers/promises';
import {Box, Col, Row, Text} from 'platen';
import {Button, Card, Checkbox, Field, Form, RadioGroup, Select, TextInput} from 'platen/ui';
import {type ReactElement, useState} from 'react';

export const metadata = {title: 'Forms'};

const checkEmail = (email: string): string | undefined =>
  /^\S+@\S+\.\S+$/.test(email) ? undefined : 'That is not an email address';

export default function Forms(): ReactElement {
  const [saved, setSaved] = useState('');
  const save = async ({name}: {name: string}): Promise<void> => {
    await delay(800);
    setSaved(`Welcome, ${name}.`);
  };
  return (
    <Card title="Form">
      <Form defaultValue={{name: 'Ada', email: 'ada@', plan: 'Free'}} onSubmit={save}>
        <Row gap={2}>
          <Col span={6} sm={12}>
            <Field name="name" label="Name" required>
              <TextInput />
            </Field>
            <Field name="email" label="Email" validate={checkEmail} description="For receipts">
              <TextInput />
            </Field>
          </Col>
          <Col span={6} sm={12}>
            <Field name="region" label="Region" required description="Where your data is kept">
              <Select dropdown options={['Europe', 'North America', 'Asia Pacific']} />
            </Field>
            <Field name="plan" label="Plan">
              <RadioGroup options={['Free', 'Team', 'Enterprise']} />
            </Field>
          </Col>
        </Row>
        <Field name="terms" required>
          <Checkbox label="I accept the terms" />
        </Field>
        <Box columnGap={2}>
          <Button type="submit" variant="primary">
            Sign up
          </Button>
          <Text>{saved}</Text>
        </Box>
      </Form>
    </Card>
  );
}
