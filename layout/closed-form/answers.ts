import type {LayoutNode} from '../tree/node.js';
import {MAX_ANSWERS, solveLine} from './line.js';

/** Makes a node work out its size afresh. Whoever was given the old answers must ask again. */
export function forgetAnswers(node: LayoutNode): void {
  node.answers = undefined;
  node.basisTotal = undefined;
  node.text?.forgetAnswers();
}

/**
 * Whether a node that has changed inside still takes the same size for every offer that it has had.
 * If it does, nothing outside it can have changed.
 */
export function answersHold(node: LayoutNode): boolean {
  if (node.text) return node.text.answersHold();
  const {answers} = node;
  if (answers !== undefined && answers.count >= MAX_ANSWERS) return false;
  node.basisTotal = undefined;
  for (let answer = answers; answer !== undefined; answer = answer.next) {
    solveLine(node, answer.offeredWidth, answer.offeredHeight, answer.terms);
    if (node.measuredWidth !== answer.width || node.measuredHeight !== answer.height) return false;
  }
  return true;
}
