import {ScrollView, type ScrollViewHandle, Text} from 'platen';
import {List, Table} from 'platen/ui';
import {createRef} from 'react';
import {times} from '../scenes/scene.js';
import type {SizeCase} from './size-case.js';
import {depthAfter, toAndFro} from './trips.js';

// Both sizes make the same trips, down and back, in the middle of their content.

const ROW_TRIP = 90;
const LINE_TRIP = 50;

const startOf = (size: number): number => size / 2 - 50;
const nameOf = (index: number): string => `row-${String(index).padStart(7, '0')}`;

const selectedRow = (step: number, size: number): string =>
  `❯ ${nameOf(startOf(size) + depthAfter(step, ROW_TRIP))}`;

export const listKey: SizeCase = {
  title: 'A key in a List',
  unit: 'rows',
  sizes: [1000, 1_000_000],
  limit: 1.5,
  async prepare(size, stage) {
    const items = times(size, nameOf);
    await stage.show(<List items={items} defaultValue={items[startOf(size)]} autoFocus />);
    return toAndFro(stage, ROW_TRIP);
  },
  shows: selectedRow,
};

export const tableStep: SizeCase = {
  title: 'A step in a Table',
  unit: 'rows',
  sizes: [100, 1_000_000],
  limit: 2,
  async prepare(size, stage) {
    const rows = times(size, index => ({
      name: nameOf(index),
      owner: ['ada', 'grace', 'linus'][index % 3],
      state: index % 7 ? 'running' : 'stopped',
      memory: (index * 7919) % 10_000,
    }));
    await stage.show(<Table rows={rows} defaultValue={rows[startOf(size)]} autoFocus />);
    return toAndFro(stage, ROW_TRIP);
  },
  shows: selectedRow,
};

export const scrollStep: SizeCase = {
  title: 'A step in a ScrollView',
  unit: 'lines',
  sizes: [100, 10_000],
  limit: 2,
  async prepare(size, stage) {
    const view = createRef<ScrollViewHandle>();
    await stage.show(
      <ScrollView ref={view} autoFocus>
        {times(size, line => (
          <Text key={line}>{nameOf(line)}</Text>
        ))}
      </ScrollView>,
    );
    view.current?.scrollTo(startOf(size));
    return toAndFro(stage, LINE_TRIP);
  },
  shows: (step, size) => nameOf(startOf(size) + depthAfter(step, LINE_TRIP)),
};
