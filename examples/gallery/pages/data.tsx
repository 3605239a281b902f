import {Col, Row} from 'platen';
import {Card, List, Table, type TableColumn, Tree, type TreeNode, useTheme} from 'platen/ui';
import type {ReactElement} from 'react';

export const metadata = {title: 'Data'};

type Deploy = {id: number; service: string; region: string; status: string; seconds: number};

const services = ['checkout', 'search-index', 'mailer', 'gateway', 'thumbnails', 'billing', 'auth'];
const regions = ['Frankfurt', '東京', 'São Paulo', 'Oregon', 'Sydney'];

const deploys = Array.from(
  {length: 10_000},
  (_, index): Deploy => ({
    id: index + 1,
    service: services[(index * 3) % services.length],
    region: regions[(index * 2) % regions.length],
    status: index % 11 === 3 ? 'failed' : 'live',
    seconds: 8 + ((index * 7919) % 1700) / 10,
  }),
);

const folder = (label: string, ...children: (TreeNode | string)[]): TreeNode => ({
  id: label,
  label,
  children: children.map(child => (typeof child === 'string' ? {id: child, label: child} : child)),
});

const files = [
  folder('pages', folder('users', '[id].tsx', 'new.tsx'), folder('api', 'stats.ts'), 'index.tsx'),
  folder('components', 'avatar.tsx', 'header.tsx'),
  {id: 'package.json', label: 'package.json'},
];

const numbers = Array.from({length: 1_000_000}, (_, index) => index + 1);

export default function Data(): ReactElement {
  const {colors} = useTheme();
  const columns: TableColumn<Deploy>[] = [
    {key: 'id', title: '#'},
    {key: 'service', title: 'Service', flexGrow: 1},
    {key: 'region', title: 'Region', flexGrow: 1},
    {
      key: 'status',
      title: 'Status',
      color: ({status}) => (status === 'live' ? colors.success : colors.danger),
    },
    {key: 'seconds', title: 'Took', format: ({seconds}) => `${seconds.toFixed(1)} s`},
  ];
  return (
    <>
      <Card title="Table" footer="s sorts, S reverses">
        <Table rows={deploys} columns={columns} height={8} sortable autoFocus />
      </Card>
      <Row>
        <Col xs={12} sm={6}>
          <Card title="Tree" flexGrow={1}>
            <Tree items={files} defaultExpanded={['pages', 'users']} height={8} />
          </Card>
        </Col>
        <Col xs={12} sm={6}>
          <Card title="List" footer="a million rows" flexGrow={1}>
            <List items={numbers} height={8} />
          </Card>
        </Col>
      </Row>
    </>
  );
}
