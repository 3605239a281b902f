import {isDisplayed} from './ancestry.js';
import {containerOf} from './geometry.js';
import {fitColumns, isPinned, loosenColumns} from './grid-rows.js';
import type {ElementNode} from './nodes.js';
import {placeFromYoga, settleContent} from './place.js';
import {updateReach} from './reach.js';
import type {Tree} from './tree.js';
import {findYielding} from './yielding.js';

/** Each pass settles one level of nested grid rows. */
const MAX_GRID_PASSES = 16;

function updateReachAbove(node: ElementNode): void {
  let parent = containerOf(node);
  while (parent && updateReach(parent)) parent = containerOf(parent);
}

/** Places the stacks that changed inside but kept their size, which is of no concern to Yoga. */
function placeChangedStacks(tree: Tree): void {
  const {yoga} = tree;
  for (const node of yoga.changedStacks) {
    if (node.isExpanded || !node.isArrangementStale || !isDisplayed(node)) continue;
    if (placeFromYoga(tree, node, true, false)) updateReachAbove(node);
  }
  yoga.review();
}

/** Runs Yoga and places what it moved, again for as long as stacks turn out not to fit. */
function runYoga(tree: Tree): void {
  const {yoga, root, layers} = tree;
  while (yoga.isStale) {
    yoga.calculate(root, layers);
    if (yoga.isStale) continue;
    for (const node of [root, ...layers]) placeFromYoga(tree, node, false, false);
    placeChangedStacks(tree);
  }
}

/** Brings a tree's geometry up to date. `stale` are the elements whose own content has changed. */
export function runLayout(tree: Tree, stale: readonly ElementNode[]): void {
  const {yoga} = tree;
  let isAnyResized = yoga.changedStacks.length > 0;
  for (const node of stale) {
    if (!node.text || !node.tree) continue;
    const isResized = node.text.reshape();
    yoga.textChanged(node, isResized);
    isAnyResized ||= isResized;
  }
  if (isAnyResized) for (const row of tree.gridRows) yoga.isStale ||= isPinned(row);
  yoga.sync();
  yoga.review();

  if (!yoga.isStale) placeChangedStacks(tree);
  if (yoga.isStale) {
    yoga.setRounding(yoga.unsteady.rounded, false);
    yoga.setYielding(findYielding(tree.viewports));
    for (const row of tree.gridRows) loosenColumns(tree, row);
  }
  for (let pass = 0; yoga.isStale && pass < MAX_GRID_PASSES; pass++) {
    runYoga(tree);
    for (const row of tree.gridRows) fitColumns(tree, row);
    if (!yoga.isStale) yoga.setRounding(yoga.unsteady.takeRounding(), true);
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
