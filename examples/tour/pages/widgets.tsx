import {Col, Row} from 'platen';
import type {Metadata} from 'platen/router';
import {
  BarChart,
  Button,
  Card,
  Checkbox,
  Dialog,
  Field,
  Form,
  RadioGroup,
  Table,
  type TableColumn,
  TextInput,
  useToast,
} from 'platen/ui';
import {type ReactNode, useState} from 'react';
import {Lesson} from '../components/lesson.js';

export const metadata: Metadata = {title: 'Platen tour: widgets'};

type Choice = {name: string; drink: string; isLarge: boolean};
type Order = Choice & {id: number};

const drinks = ['Tea', 'Coffee', 'Cocoa'];
const firstOrders: Order[] = [
  {id: 3, name: 'Table 4', drink: 'Coffee', isLarge: true},
  {id: 2, name: 'Window', drink: 'Tea', isLarge: false},
  {id: 1, name: 'Terrace', drink: 'Coffee', isLarge: false},
];
const columns: TableColumn<Order>[] = [
  {key: 'id', title: '#'},
  {key: 'name', title: 'For', flexGrow: 1},
  {key: 'drink', title: 'Drink'},
  {key: 'isLarge', title: 'Size', format: order => (order.isLarge ? 'large' : 'small')},
];

function OrderForm({onOrder}: {onOrder: (choice: Choice) => void}): ReactNode {
  return (
    <Form<Choice> defaultValue={{name: 'Me', drink: 'Cocoa', isLarge: false}} onSubmit={onOrder}>
      <Field name="name" label="For" required>
        <TextInput placeholder="A name" />
      </Field>
      <Field name="drink">
        <RadioGroup options={drinks} />
      </Field>
      <Field name="isLarge">
        <Checkbox label="Large" />
      </Field>
      <Button type="submit" variant="primary">
        Place order
      </Button>
    </Form>
  );
}

export default function Widgets(): ReactNode {
  const toast = useToast();
  const [orders, setOrders] = useState(firstOrders);
  const [opened, setOpened] = useState<Order>();
  const add = (choice: Choice): void => {
    const id = Math.max(0, ...orders.map(order => order.id)) + 1;
    setOrders([{...choice, id}, ...orders]);
    toast(`${choice.drink} for ${choice.name}`, {variant: 'success'});
  };
  const serve = (): void => {
    setOrders(orders.filter(order => order !== opened));
    setOpened(undefined);
  };
  const totals = drinks.map(label => ({
    label,
    value: orders.filter(order => order.drink === label).length,
  }));
  return (
    <Lesson
      title="Widgets included"
      says="Each one takes the keyboard and the mouse alike."
      task="place an order, then serve one with Enter or a double click."
    >
      <Row>
        <Col lg={3} md={4} sm={5} xs={12}>
          <Card title="Form" flexGrow={1}>
            <OrderForm onOrder={add} />
          </Card>
        </Col>
        <Col lg={9} md={8} sm={7} xs={12}>
          <Row flexGrow={1}>
            <Col lg={7} span={12}>
              <Card title="Table" footer="a heading sorts" flexGrow={1}>
                <Table
                  rows={orders}
                  columns={columns}
                  height={8}
                  flexGrow={1}
                  sortable
                  placeholder="All served"
                  onSubmit={setOpened}
                />
              </Card>
            </Col>
            <Col lg={5} span={12}>
              <Card title="BarChart" flexGrow={1}>
                <BarChart data={totals} height={6} flexGrow={1} />
              </Card>
            </Col>
          </Row>
        </Col>
      </Row>
      <Dialog
        open={opened !== undefined}
        onClose={() => setOpened(undefined)}
        title={`Order ${opened?.id}`}
        actions={
          <>
            <Button onPress={() => setOpened(undefined)}>Not yet</Button>
            <Button autoFocus variant="primary" onPress={serve}>
              Serve it
            </Button>
          </>
        }
      >
        {`${opened?.drink} for ${opened?.name}. Focus stays in a dialog until it closes.`}
      </Dialog>
    </Lesson>
  );
}
