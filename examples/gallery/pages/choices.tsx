import {Box, Col, Row} from 'platen';
import {Button, Card, Checkbox, MultiSelect, RadioGroup, Select, Tabs} from 'platen/ui';
import type {ReactElement} from 'react';

export const metadata = {title: 'Choices'};

const zones = Intl.supportedValuesOf('timeZone');
const checks = [
  {value: 'lint', label: 'Lint', description: 'style and mistakes'},
  {value: 'types', label: 'Types'},
  {value: 'tests', label: 'Tests'},
  {value: 'deploy', label: 'Deploy', description: 'needs a token', disabled: true},
];
const tabs = [
  {value: 'Overview', content: 'Left and Right change the tab.'},
  {value: 'Logs', content: 'Nothing has been logged.'},
  {value: '設定', content: 'Labels may be in any script.'},
];

export default function Choices(): ReactElement {
  return (
    <Row gap={1}>
      <Col span={6} sm={12}>
        <Card title="Select" flexGrow={1}>
          <Select options={zones} defaultValue="Europe/Lisbon" maxRows={5} />
          <Select dropdown options={['Small', 'Medium', 'Large']} placeholder="Size" />
          <MultiSelect options={checks} defaultValue={['lint', 'tests']} />
        </Card>
      </Col>
      <Col span={6} sm={12}>
        <Card title="Button">
          <Box columnGap={2} flexWrap="wrap">
            <Button variant="primary">Save</Button>
            <Button>Cancel</Button>
            <Button variant="danger">Delete</Button>
            <Button disabled>Undo</Button>
          </Box>
        </Card>
        <Card title="Checkbox and RadioGroup" gap={1}>
          <Box flexDirection="column">
            <Checkbox label="Send me the weekly digest" defaultValue />
            <Checkbox label="Share usage figures" />
          </Box>
          <RadioGroup options={['npm', 'pnpm', 'yarn']} defaultValue="npm" />
        </Card>
        <Card title="Tabs" flexGrow={1}>
          <Tabs tabs={tabs} />
        </Card>
      </Col>
    </Row>
  );
}
