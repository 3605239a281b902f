import fc from 'fast-check';

const {constantFrom: oneOf, boolean} = fc;
const between = (min, max) => fc.integer({min, max});
const percent = oneOf('25%', '33%', '50%', '75%', '100%');
const each = (names, value) => Object.fromEntries(names.map(name => [name, value]));
const sides = ['Top', 'Right', 'Bottom', 'Left'];
const spacing = name => ['', 'X', 'Y', ...sides].map(suffix => name + suffix);
const borderParts = suffix => ['', ...sides].map(side => `border${side}${suffix}`);

const color = oneOf(
  ...['red', 'green', 'blue', 'yellow', 'cyan', 'black', 'white', 'gray', 'magentaBright'],
  ...['#ff8800', '#0af', 'rgb(10, 200, 90)', 'ansi256(202)'],
);
const alignments = ['flex-start', 'center', 'flex-end'];
const distributions = ['space-between', 'space-around', 'space-evenly'];
const customBorder = {
  ...{topLeft: '1', top: '~', topRight: '2', right: '>'},
  ...{bottomRight: '3', bottom: '_', bottomLeft: '4', left: '<'},
};

const textAria = {'aria-label': oneOf('label', 'a longer label'), 'aria-hidden': boolean()};
const states =
  'busy checked disabled expanded multiline multiselectable readonly required selected';

/** Props that only matter together are in one group, and so are drawn together. */
export const boxPropGroups = [
  {
    chance: 0.5,
    always: {flexDirection: oneOf('row', 'column', 'column', 'row-reverse', 'column-reverse')},
  },
  {
    chance: 0.45,
    some: {
      width: fc.oneof(between(0, 40), percent),
      height: fc.oneof(between(0, 8), percent),
      minWidth: between(0, 20),
      maxWidth: between(0, 40),
      minHeight: fc.oneof(between(0, 6), percent),
      maxHeight: fc.oneof(between(0, 8), percent),
    },
  },
  {chance: 0.04, always: {aspectRatio: oneOf(0.5, 1, 2, 3.5), height: between(1, 6)}},
  {
    chance: 0.3,
    some: {
      flexGrow: oneOf(0, 1, 2, 0.5),
      flexShrink: oneOf(0, 1, 2),
      flexBasis: fc.oneof(between(0, 20), percent),
      alignSelf: oneOf(...alignments, 'auto', 'stretch', 'baseline'),
    },
  },
  {
    chance: 0.3,
    some: {
      flexWrap: oneOf('nowrap', 'wrap', 'wrap-reverse'),
      alignItems: oneOf(...alignments, 'stretch', 'baseline'),
      alignContent: oneOf(...alignments, 'stretch', ...distributions),
      justifyContent: oneOf(...alignments, ...distributions),
    },
  },
  {chance: 0.3, some: each(spacing('padding'), between(0, 2))},
  {chance: 0.25, some: each(spacing('margin'), between(-1, 3))},
  {chance: 0.15, some: each(['gap', 'columnGap', 'rowGap'], between(0, 2))},
  {
    chance: 0.12,
    always: {position: oneOf('absolute', 'relative', 'static')},
    some: each(
      ['top', 'right', 'bottom', 'left'],
      fc.oneof(between(-2, 5), between(0, 2), percent),
    ),
  },
  {
    chance: 0.35,
    always: {
      borderStyle: oneOf(
        ...'single double round bold singleDouble doubleSingle classic arrow'.split(' '),
        customBorder,
      ),
    },
    some: {
      ...each(
        sides.map(side => `border${side}`),
        boolean(),
      ),
      ...each(borderParts('Color'), color),
      ...each(borderParts('DimColor'), boolean()),
      ...each(borderParts('BackgroundColor'), color),
    },
  },
  {
    chance: 0.2,
    some: {
      ...each(['overflow', 'overflowX', 'overflowY'], oneOf('hidden', 'hidden', 'visible')),
      ...each(['contentOffsetX', 'contentOffsetY'], oneOf(-1, 0, 1, 2, 1.5)),
    },
  },
  {chance: 0.2, always: {backgroundColor: color}},
  {chance: 0.05, always: {display: oneOf('flex', 'none')}},
  {
    chance: 0.15,
    some: {
      ...textAria,
      'aria-role': oneOf('button', 'checkbox', 'list', 'listitem', 'progressbar', 'table'),
      'aria-state': fc.dictionary(oneOf(...states.split(' ')), boolean(), {maxKeys: 3}),
    },
  },
];

export const textPropGroups = [
  {chance: 0.35, some: {color, backgroundColor: color}},
  {
    chance: 0.35,
    some: each(['bold', 'dimColor', 'italic', 'underline', 'strikethrough', 'inverse'], boolean()),
  },
  {
    chance: 0.35,
    always: {
      wrap: oneOf('wrap', 'hard', 'truncate', 'truncate-end', 'truncate-middle', 'truncate-start'),
    },
  },
  {chance: 0.05, some: textAria},
];

function group({chance, always = {}, some}) {
  const entries = Object.entries(some ?? {}).map(([name, value]) => value.map(v => [name, v]));
  const picked = some
    ? fc.array(fc.oneof(...entries), {minLength: 1, maxLength: 4})
    : fc.constant([]);
  const props = fc
    .tuple(fc.record(always), picked)
    .map(([a, b]) => ({...a, ...Object.fromEntries(b)}));
  const weight = Math.round(chance * 100);
  return fc.oneof({weight, arbitrary: props}, {weight: 100 - weight, arbitrary: fc.constant({})});
}

const propsFrom = groups =>
  fc.tuple(...groups.map(group)).map(parts => Object.assign({}, ...parts));

export const boxProps = propsFrom(boxPropGroups);
export const textProps = propsFrom(textPropGroups);
