import {Box, Col, Overlay, Row, ScrollView, Static, Text, Transform} from 'platen';
import {Activity, createRef} from 'react';
import {randomFrom} from './random.js';

const words = [
  'a',
  'to',
  'grid',
  'terminal',
  'unbreakable-word',
  '日本語',
  'かな',
  '한',
  '🚀',
  'e\u0301',
  '→',
  '\n',
  '  ',
  '\x1b[4;35mS\x1b[4:3mG\x1b[58;5;9mR\x1b[m',
  '\x1b]8;;https://example.com/a\x07a link\x1b]8;;\x07',
  '\x1b]8;;https://example.com/b\x07a link\x1b]8;;\x07',
  '██░░',
];
const colors = ['red', 'cyanBright', '#ff8800', 'ansi256(57)', 'rgb(10, 200, 90)'];
const range = (low, high) => random => random.int(low, high);
const oneOf =
  (...values) =>
  random =>
    random.pick(values);

const boxProps = {
  flexDirection: oneOf('row', 'column', 'column', 'row-reverse', 'column-reverse'),
  flexGrow: range(0, 2),
  flexShrink: range(0, 1),
  flexBasis: oneOf(0, 0, 6, '40%'),
  flexWrap: oneOf('wrap'),
  width: oneOf(3, 7, 12, 25, '50%', '33%'),
  height: oneOf(1, 2, 4, 7, '50%'),
  minWidth: oneOf(4, 14),
  maxWidth: oneOf(9, 20),
  minHeight: oneOf(1, 3),
  maxHeight: oneOf(2, 5),
  paddingX: range(0, 2),
  marginTop: range(-1, 2),
  marginLeft: range(-2, 3),
  gap: range(0, 1),
  alignItems: oneOf('center', 'flex-end', 'flex-start'),
  justifyContent: oneOf('center', 'space-between', 'flex-end', 'space-around'),
  alignSelf: oneOf('center', 'flex-end'),
  borderStyle: oneOf('single', 'round'),
  borderLeft: oneOf(false),
  borderColor: oneOf(...colors),
  backgroundColor: oneOf(...colors),
  textColor: oneOf(...colors),
  overflow: oneOf('hidden'),
  contentOffsetX: range(0, 3),
  contentOffsetY: range(-1, 3),
  position: oneOf('absolute'),
  left: range(0, 9),
  top: range(0, 3),
  right: range(0, 2),
  zIndex: range(-1, 2),
  display: oneOf('none', 'flex'),
};

/** Props that change no box's size. They are drawn from a second stream, so a seed keeps its tree. */
const tints = ['#00000080', '#ff000030', '#0af8', '#ffffffd0', '#12345600'];
const blending = {opacity: oneOf(0, 0.3, 0.5, 0.8, 1), backgroundColor: oneOf(...tints)};
const sticking = {sticky: oneOf(true, true, 'bottom')};
const looksByKind = {
  box: {...blending, ...sticking, opaque: oneOf(true), borderBackgroundColor: oneOf(...tints)},
  text: {
    backgroundColor: oneOf(...tints),
    underlineStyle: oneOf('single', 'double', 'curly', 'dotted', 'dashed'),
    underlineColor: oneOf(...colors),
    standout: oneOf(true),
  },
  pane: {...blending, ...sticking},
  overlay: {...blending, backdrop: oneOf(...tints, 'blue')},
  anchored: blending,
  scroll: blending,
  log: {...blending, underlineColor: oneOf(...colors)},
};

const transforms = [
  line => line.replaceAll('r', 'R'),
  (line, index) => `${index} ${line}`,
  line => `\x1b[7m${line}\x1b[27m`,
];

const propsByKind = {
  box: boxProps,
  text: {
    color: oneOf(...colors),
    backgroundColor: oneOf(...colors),
    bold: oneOf(true),
    dimColor: oneOf(true),
    inverse: oneOf(true),
    underline: oneOf(true),
    wrap: oneOf('hard', 'truncate', 'truncate-middle', 'wrap-trim'),
  },
  transform: {transform: oneOf(...transforms)},
  pane: {height: oneOf(3, 6, 12), borderStyle: oneOf('single'), flexGrow: range(0, 1)},
  activity: {mode: oneOf('hidden', 'visible')},
  overlay: {
    placement: oneOf('top-left', 'bottom-right', 'center', 'right'),
    borderStyle: oneOf('double'),
    zIndex: range(0, 2),
  },
  anchored: {placement: oneOf('top', 'bottom', 'left', 'right'), borderStyle: oneOf('double')},
  row: {gap: range(0, 2)},
  col: {span: range(0, 12), offset: range(0, 3)},
  scroll: {horizontal: oneOf(true), borderStyle: oneOf('single'), width: range(8, 20)},
  log: {borderStyle: oneOf('single'), backgroundColor: oneOf(...colors), flexGrow: range(0, 1)},
};

const isText = kind => kind === 'text' || kind === 'transform';

const phrase = random => Array.from({length: random.int(0, 5)}, () => random.pick(words)).join(' ');

/** A tree that edits itself at random, and the element that shows it. */
export class RandomApp {
  nextKey = 0;
  printed = [];

  constructor(seed) {
    this.random = randomFrom(seed);
    this.lookRandom = randomFrom(-seed);
    this.root = this.create('box', 0);
    this.root.props = {flexDirection: 'column'};
  }

  create(kind, depth) {
    const {random} = this;
    const model = {
      kind,
      key: this.nextKey++,
      props: {},
      looks: {},
      children: [],
      text: phrase(random),
      offset: 0,
      depth,
      // The key of the element that it lies beside, which may come later, or never.
      anchor: random.int(0, this.nextKey + 4),
    };
    for (let count = random.int(0, kind === 'box' ? 4 : 2); count > 0; count--)
      this.editProp(model);
    while (this.lookRandom.chance(0.4)) this.editLook(model);
    const count =
      {text: random.int(0, 9) === 0 && depth < 6 ? 1 : 0, transform: random.int(0, 1), log: 0}[
        kind
      ] ?? random.int(1, 3);
    for (let index = 0; index < count; index++) model.children.push(this.createChild(model));
    return model;
  }

  createChild({kind, depth}) {
    if (kind === 'row') return this.create('col', depth + 1);
    if (isText(kind) || depth >= 3)
      return this.create(this.random.chance(0.1) && depth < 5 ? 'transform' : 'text', depth + 1);
    const kinds = [
      'text',
      'text',
      'text',
      'box',
      'box',
      'box',
      'log',
      'scroll',
      'row',
      'overlay',
      'anchored',
      'pane',
      'transform',
      'activity',
    ];
    return this.create(this.random.pick(kinds), depth + 1);
  }

  editProp({kind, props}) {
    const name = this.random.pick(Object.keys(propsByKind[kind]));
    if (name in props && this.random.chance(0.5)) delete props[name];
    else props[name] = propsByKind[kind][name](this.random);
  }

  editLook({kind, looks}) {
    const {lookRandom: random} = this;
    if (!looksByKind[kind]) return;
    const name = random.pick(Object.keys(looksByKind[kind]));
    if (name in looks && random.chance(0.4)) delete looks[name];
    else looks[name] = looksByKind[kind][name](random);
  }

  models(model = this.root) {
    return [model, ...model.children.flatMap(child => this.models(child))];
  }

  edit() {
    const {random} = this;
    if (random.chance(0.05)) this.printed = [...this.printed, phrase(random)];
    if (this.lookRandom.chance(0.5)) this.editLook(this.lookRandom.pick(this.models()));
    const model = random.pick(this.models());
    const {kind, children} = model;
    const at = random.int(0, children.length);
    const choice = random.int(0, 5);
    if ((kind === 'log' || kind === 'scroll') && choice < 4)
      model.offset = Math.max(0, model.offset + random.int(-2, 3));
    else if (isText(kind) && choice < 4) model.text = phrase(random);
    else if (choice === 0) children.splice(at, 1);
    else if (choice === 1) children.splice(at, 0, this.createChild(model));
    else if (choice === 2) children.reverse();
    else this.editProp(model);
  }

  /** Puts every scroll view where its model says, as a user's scrolling would. */
  scroll(handles) {
    for (const {key, offset} of this.models()) handles.get(key)?.scrollTo({x: offset, y: offset});
  }

  /** `handles` keeps one root's refs: of scroll views by their key, and of elements as `ref key`. */
  app(handles) {
    return (
      <>
        <Static items={this.printed}>{(line, index) => <Text key={index}>{line}</Text>}</Static>
        {this.element(handles, this.root)}
      </>
    );
  }

  element(handles, {kind, key, children, text, offset, anchor, ...model}) {
    const props = {...model.props, ...model.looks};
    if (looksByKind[kind]?.sticky && key % 2 === 0) props.stickyChildren = <Text>{text}</Text>;
    const refOf = target => {
      if (!handles.has(`ref ${target}`)) handles.set(`ref ${target}`, createRef());
      return handles.get(`ref ${target}`);
    };
    const inner = children.map(child => this.element(handles, child));
    const lines = (first, count) =>
      Array.from({length: count}, (_, index) => first + index).map(line => (
        <Text
          key={`line ${line}`}
          wrap="truncate"
          color={colors[line % 5]}
          underlineColor={line % 3 === 0 ? props.underlineColor : undefined}
        >
          {line} {words[line % 10]} {words[(line * 3) % 11]} {words[(line * 7) % 9]}
        </Text>
      ));
    if (kind === 'text')
      return (
        <Text key={key} ref={refOf(key)} {...props}>
          {inner.length > 0 ? [text, inner] : text}
        </Text>
      );
    if (kind === 'transform')
      return (
        <Transform key={key} transform={transforms[0]} {...props}>
          {text}
          {inner}
        </Transform>
      );
    if (kind === 'anchored')
      return (
        <Overlay key={key} anchor={refOf(anchor)} {...props}>
          {inner}
        </Overlay>
      );
    if (kind === 'pane')
      return (
        <Box key={key} flexDirection="column" {...props}>
          {inner}
          <Box fillParent flexDirection="column" height={5} overflow="hidden">
            <Box flexDirection="column" flexShrink={0}>
              {lines(0, 5)}
            </Box>
          </Box>
        </Box>
      );
    if (kind === 'log')
      return (
        <Box key={key} flexDirection="column" {...props}>
          {lines(offset, 7)}
        </Box>
      );
    if (kind === 'scroll') {
      return (
        <ScrollView key={key} height={6} ref={handle => void handles.set(key, handle)} {...props}>
          {key % 2 === 0 && (
            <Box
              sticky
              position="absolute"
              top={1}
              width={9}
              stickyChildren={key % 4 === 0 && <Text>{text}</Text>}
            >
              <Text>heading</Text>
            </Box>
          )}
          {inner}
          {lines(0, key % 3 === 0 ? 70 : 9)}
        </ScrollView>
      );
    }
    const Component = {box: Box, activity: Activity, overlay: Overlay, row: Row, col: Col}[kind];
    return (
      <Component key={key} {...(kind === 'activity' ? {} : {ref: refOf(key)})} {...props}>
        {inner}
      </Component>
    );
  }
}
