import {type Folder, lineage, nearestWith} from '../table/route-table.js';
import type {Params} from '../table/segments.js';
import type {Slot} from './view.js';

/** The layouts around a leaf, outermost first, and then the leaf. */
export function slotsAround(leaf: Slot, params: Params, language: string | undefined): Slot[] {
  const layouts = lineage(leaf.folder).flatMap((folder): Slot[] => {
    const file = folder.files.layout?.pick(language);
    return file ? [{kind: 'layout', key: folder.path, folder, file, props: {params}}] : [];
  });
  return [...layouts, leaf];
}

/** The nearest error.tsx or not-found.tsx, or else the router's own screen in the same place. */
export function fallbackSlot(
  kind: 'error' | 'not-found',
  from: Folder | undefined,
  language: string | undefined,
  props: Slot['props'],
): Slot {
  const {folder, file} = nearestWith(kind, from, language) ?? {
    folder: kind === 'error' ? from : lineage(from)[0],
    file: undefined,
  };
  return {kind, key: `${kind} ${file}`, folder, file, props};
}

/** Where the search for a handler starts when a slot fails. No file handles its own failure. */
export function folderAbove(slot: Slot, handler: 'error' | 'not-found'): Folder | undefined {
  const isInside = slot.kind === 'page' || (slot.kind === 'not-found' && handler === 'error');
  return isInside ? slot.folder : slot.folder?.parent;
}
