// Every widget that has a highlight, over the same items: `{id, disabled}`.
import {CommandPalette, List, MultiSelect, RadioGroup, Select, Table, Tabs, Tree} from 'platen/ui';
import {useState} from 'react';

const optionsOf = items => items.map(({id, disabled}) => ({value: id, disabled}));
const copies = items => items.map(item => ({...item}));

/** `seen` gets what the app would know: `submitted`, and if it is told, `highlighted` and `changed`. */
const reporting = (seen, idOf = item => item?.id) => ({
  autoFocus: true,
  height: 6,
  onSubmit: item => Object.assign(seen, {submitted: idOf(item)}),
  onChange: item => Object.assign(seen, {changed: idOf(item)}),
  onHighlight: (item, index) => Object.assign(seen, {highlighted: idOf(item), index}),
  isItemDisabled: item => item.disabled,
});
const choosing = seen => ({autoFocus: true, onSubmit: id => Object.assign(seen, {submitted: id})});
const objects = {renderItem: ({item, selected}) => `${selected ? '❯' : ' '} ${item.id}`};
const byId = {getKey: ({id}) => id};
const nodesOf = items => items.map(item => ({...item, label: item.id}));

function Held({Widget, onChange, ...props}) {
  const [value, setValue] = useState();
  const change = item => {
    setValue(item);
    onChange(item);
  };
  return <Widget {...props} value={value} onChange={change} />;
}

/** Those that tell the app of their selection. */
export const lists = {
  'List of strings': ({items, seen}) => (
    <List
      {...reporting(seen, id => id)}
      items={items.map(({id}) => id)}
      isItemDisabled={id => items.find(item => item.id === id).disabled}
    />
  ),
  'List with keys': ({items, seen}) => (
    <List {...reporting(seen)} {...objects} {...byId} items={copies(items)} />
  ),
  'List of objects': ({items, seen}) => <List {...reporting(seen)} {...objects} items={items} />,
  'List of copies': ({items, seen}) => (
    <List {...reporting(seen)} {...objects} items={copies(items)} />
  ),
  'held List': ({items, seen}) => (
    <Held Widget={List} {...reporting(seen)} {...objects} {...byId} items={items} />
  ),
  Table: ({items, seen}) => (
    <Table {...reporting(seen)} {...byId} rows={copies(items)} columns={['id']} />
  ),
  'Table of cells': ({items, seen}) => (
    <Table {...reporting(seen)} {...byId} rows={items} columns={['id']} selection="cell" />
  ),
  'held Table': ({items, seen}) => (
    <Held Widget={Table} {...reporting(seen)} {...byId} rows={items} columns={['id']} />
  ),
  Tree: ({items, seen}) => <Tree {...reporting(seen)} items={nodesOf(items)} />,
  'held Tree': ({items, seen}) => (
    <Held Widget={Tree} {...reporting(seen)} items={nodesOf(items)} />
  ),
};

export const sortedTable = ({items, seen}) => (
  <Table
    {...reporting(seen)}
    {...byId}
    rows={items}
    columns={['id']}
    sortable
    defaultSort={{key: 'id', direction: 'descending'}}
  />
);

export const choices = {
  Select: ({items, seen}) => <Select {...choosing(seen)} maxRows={4} options={optionsOf(items)} />,
  dropdown: ({items, seen}) => (
    <Select {...choosing(seen)} dropdown open maxRows={4} options={optionsOf(items)} />
  ),
  MultiSelect: ({items, seen}) => (
    <MultiSelect
      autoFocus
      maxRows={4}
      options={optionsOf(items)}
      value={null}
      onChange={([id]) => Object.assign(seen, {submitted: id})}
    />
  ),
  RadioGroup: ({items, seen}) => <RadioGroup {...choosing(seen)} options={optionsOf(items)} />,
  CommandPalette: ({items, seen}) => (
    <CommandPalette
      open
      maxRows={4}
      commands={items.map(({id, disabled}) => ({
        label: id,
        disabled,
        onPress: () => Object.assign(seen, {submitted: id}),
      }))}
    />
  ),
};

export const tabs = ({items, seen}) => (
  <Tabs
    autoFocus
    tabs={optionsOf(items).map(tab => ({...tab, content: `showing ${tab.value.slice(1)}`}))}
    onChange={id => Object.assign(seen, {changed: id})}
  />
);

/** The ids on the rows that look highlighted: after a pointer, or from a cell in inverse on. */
export function lit(app) {
  return app.cells().flatMap(row => {
    const start = row.findIndex(({text, inverse}) => text === '❯' || inverse);
    const text = row.slice(start).map(cell => cell.text);
    return start < 0 ? [] : (/i\d+/.exec(text.join('')) ?? []);
  });
}

export const actKey = name => (name === 'MultiSelect' ? 'space' : 'enter');
