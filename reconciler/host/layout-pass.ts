import {isDisplayed} from './ancestry.js';
import {containerOf} from './geometry.js';
import {fitColumns, loosenColumns} from './grid-rows.js';
import type {ElementNode} from './nodes.js';
import {placeFromYoga, settleContent} from './place.js';
import {updateReach} from './reach.js';
import type {Tree} from './tree.js';

/** Each pass settles one level of nested grid rows. */
const MAX_GRID_PASSES = 16;

function updateReachAbove(node: ElementNode): void {
  let parent = containerOf(node);
  while (parent && updateReach(parent)) parent = containerOf(parent);
}

/** Lays out and places every element. Returns false if a stack did not fit, and it must run again. */
function tryLayout(tree: Tree): boolean {
  const {yoga} = tree;
  if (yoga.isStale) {
    yoga.isStale = false;
    tree.root.box?.node.calculateLayout(undefined, undefined);
    for (const {box} of tree.layers) box?.node.calculateLayout(tree.columns, tree.rows);
    if (yoga.expandMisfits()) return false;
    for (const root of [tree.root, ...tree.layers]) placeFromYoga(tree, root, false, false);
  }
  // A stack that changed inside but kept its size is of no concern to Yoga.
  for (const node of yoga.changedStacks) {
    if (node.isExpanded || !node.isArrangementStale || !isDisplayed(node)) continue;
    if (placeFromYoga(tree, node, true, false)) updateReachAbove(node);
  }
  return !yoga.expandMisfits();
}

/** Brings a tree's geometry up to date. `stale` are the elements whose own content has changed. */
export function runLayout(tree: Tree, stale: readonly ElementNode[]): void {
  const {yoga} = tree;
  for (const node of stale) {
    if (node.text && node.tree) yoga.textChanged(node, node.text.reshape());
  }
  yoga.sync();
  yoga.expandMisfits();

  if (!yoga.isStale) tryLayout(tree);
  if (yoga.isStale) for (const row of tree.gridRows) loosenColumns(tree, row);
  for (let pass = 0; yoga.isStale && pass < MAX_GRID_PASSES; pass++) {
    while (!tryLayout(tree));
    for (const row of tree.gridRows) fitColumns(tree, row);
  }
  yoga.changedStacks = [];

  // What is still stale has kept its box.
  for (const node of stale) {
    if (!node.isContentStale || !node.tree) continue;
    settleContent(tree, node);
    if (updateReach(node) || !node.text) updateReachAbove(node);
    tree.damageNode(node);
  }
  for (const viewport of tree.viewports) viewport.scroll?.settle();
}
