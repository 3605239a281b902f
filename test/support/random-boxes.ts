// Random trees of boxes for the layout engine alone, with no React.
import {shapeString} from '../../layout/text/shape.js';
import {
  createBox,
  createText,
  insertBox,
  LayoutTree,
  removeBox,
  setShown,
  setStyle,
  setText,
} from '../../layout/tree/index.js';

const alignments = ['flex-start', 'center', 'flex-end', 'stretch'];
const spacings = ['margin', 'padding'].flatMap(name =>
  ['', 'X', 'Y', 'Top', 'Bottom', 'Left', 'Right'].map(side => name + side),
);

/** Props that have a closed form. The commonest in apps come more than once. */
const closedProps = [
  ['flexDirection', ['column', 'column', 'row']],
  ['flexDirection', ['column']],
  ['flexDirection', ['column', 'column-reverse', 'row-reverse']],
  ['alignItems', alignments],
  ['alignSelf', alignments],
  ['justifyContent', ['center', 'flex-end', 'space-between', 'space-around', 'space-evenly']],
  ['width', [0, 3, 9, 20, 31, 7.5]],
  ['width', ['15%', '33%', '50%', '100%']],
  ['height', [0, 1, 4, 9, '50%', '100%']],
  ['flexGrow', [1]],
  ['flexGrow', [1, 2, 0.5]],
  ['flexShrink', [0, 0, 2]],
  ['flexBasis', [0, 0, 5, '40%']],
  ['minWidth', [2, 12]],
  ['maxWidth', [6, 25]],
  ['minHeight', [1, 3]],
  ['maxHeight', [2, 5]],
  ['borderStyle', ['single']],
  ['position', ['absolute']],
  ['overflow', ['hidden']],
  ['isUnbounded', [true]],
  [spacings, [0, 1, 2]],
  [spacings, [1]],
  [['marginTop', 'marginLeft'], [-1]],
  [
    ['gap', 'rowGap', 'columnGap'],
    [1, 2],
  ],
  [
    ['top', 'right', 'bottom', 'left'],
    [0, 2],
  ],
];
const yogaProps = [
  ['flexWrap', ['wrap']],
  ['alignItems', ['baseline']],
  ['aspectRatio', [2]],
  ['maxHeight', ['50%']],
];
const texts = [
  'a',
  'two words',
  'x\ny',
  '日本語 かな',
  '',
  'a longer line that has to wrap in most boxes',
];

function setRandomProp(random, props) {
  const [names, values] = random.pick(random.chance(0.02) ? yogaProps : closedProps);
  props[random.pick([names].flat())] = random.pick(values);
}

export function randomModel(random, depth) {
  if (depth === 0 || random.chance(0.25))
    return {text: random.pick(texts), wrap: random.chance(0.15) ? 'truncate' : undefined};
  const props = {};
  for (let count = random.int(0, 4); count > 0; count--) setRandomProp(random, props);
  const children = Array.from({length: random.int(0, 3)}, () => randomModel(random, depth - 1));
  return {props, children, isHidden: random.chance(0.03)};
}

/** The model of a box. A string is a text. */
export const box = (props, ...children) => ({
  props,
  children: children.map(child => (typeof child === 'string' ? {text: child} : child)),
});

const modelsIn = model => [model, ...(model.children ?? []).flatMap(modelsIn)];

/** A model laid out in a window. A model is `{text}`, or `{props, children}` with a `kind`. */
export class Boxes {
  boxes = new Map();
  damaged = [];
  isUnsettled = false;

  constructor(children, {width, height, isFullscreen = false}) {
    this.model = {children};
    this.root = createBox(this.model, 'root', {});
    this.boxes.set(this.model, this.root);
    this.tree = new LayoutTree(this.root, {
      layOut() {},
      scrolled() {},
      resized() {},
      damage: (top, bottom) => this.damaged.push([top, bottom]),
      placeOf: () => ({}),
      unsettled: () => (this.isUnsettled = true),
    });
    this.tree.resize({width, height}, isFullscreen);
    for (const child of children) insertBox(this.root, this.create(child));
  }

  create(model) {
    const box = model.children
      ? createBox(model, model.kind ?? 'box', model.props ?? {})
      : createText(model);
    this.boxes.set(model, box);
    if (!model.children) this.setText(model, model.text);
    if (model.isHidden) setShown(box, false);
    for (const child of model.children ?? []) insertBox(box, this.create(child));
    return box;
  }

  setText(model, text) {
    model.text = text;
    setText(this.boxes.get(model), shapeString(text, 1), model.wrap, 1);
  }

  /** Takes every box off the shortcuts. */
  withYogaThroughout() {
    for (const box of this.boxes.values()) this.tree.yogaNodeOf(box);
    return this;
  }

  /** Makes one change to the model and to its boxes. */
  edit(random) {
    const model = random.pick(modelsIn(this.model).slice(1));
    const box = this.boxes.get(model);
    const {children} = model;
    const choice = random.int(0, 7);
    if (!children) {
      this.setText(model, random.pick(texts));
    } else if (choice === 0 && children.length > 0) {
      removeBox(this.boxes.get(children.splice(random.int(0, children.length - 1), 1)[0]));
    } else if (choice <= 2) {
      const child = (choice === 1 && children.pop()) || randomModel(random, 2);
      const at = random.int(0, children.length);
      insertBox(box, this.boxes.get(child) ?? this.create(child), this.boxes.get(children[at]));
      children.splice(at, 0, child);
    } else if (choice === 3) {
      model.isHidden = !model.isHidden;
      setShown(box, !model.isHidden);
    } else {
      if (choice === 4) delete model.props[random.pick(Object.keys(model.props))];
      else setRandomProp(random, model.props);
      setStyle(box, model.props);
    }
  }

  /** Lays out, and gives `left,top widthxheight` for each box that shows, in the order of the tree. */
  layOut() {
    this.tree.update();
    const describe = box =>
      box.isShown
        ? [`${box.left},${box.top} ${box.width}x${box.height}`, ...box.children.flatMap(describe)]
        : [];
    return describe(this.root);
  }

  /** Lays out for the last time. */
  finish() {
    const boxes = this.layOut();
    this.tree.dispose();
    return boxes;
  }
}
