// However a view has got where it is, it shows rows that follow one another in the whole content.
import {stripVTControlCharacters} from 'node:util';
import {Box, Col, Row, renderToString, ScrollView, Text} from 'platen';
import {Code, Diff, Markdown} from 'platen/ui';
import {createRef} from 'react';
import {expect, test} from 'vitest';
import {numberedLines, randomMarkdown} from '../support/documents.js';
import {randomFrom} from '../support/random.js';
import {range, show} from '../support/widgets.js';

const keys = ['pageup', 'pagedown', 'up', 'down', 'home', 'end', 'ctrl+u', 'ctrl+d'];

test.each(range(Number(process.env.SEEDS ?? 4)))('seed %i', async seed => {
  const {int, pick, chance} = randomFrom(seed);
  const markdown = randomMarkdown(seed, 30);
  const lines = numberedLines(int(0, 300));
  const edited = lines.map(line => (chance(0.2) ? `${line} new` : line));
  const state = {columns: int(30, 120), cut: markdown.length >> 1, skipped: 0, view: 'unified'};
  const [view, ...widgets] = range(4).map(() => createRef());
  const stickToBottom = chance(0.3);
  const content = ([code, diff, prose]) => [
    <Code key="code" ref={code} lineNumbers>
      {lines.slice(state.skipped).join('\n')}
    </Code>,
    <Text key="between">between</Text>,
    <Diff
      key="diff"
      ref={diff}
      view={state.view}
      before={lines.join('\n')}
      after={edited.join('\n')}
    />,
    <Box key="prose" flexDirection="column" paddingLeft={2}>
      <Markdown ref={prose}>{markdown.slice(0, state.cut)}</Markdown>
    </Box>,
  ];
  const page = () => (
    <ScrollView ref={view} autoFocus scrollbar={false} stickToBottom={stickToBottom}>
      {content(widgets)}
    </ScrollView>
  );
  const app = show(page(), {columns: state.columns, rows: int(3, 40)});
  const change = next => app.rerender(page(Object.assign(state, next)));
  const actions = [
    () => app.press(pick(keys)),
    () => app.pressAtOnce(...range(3).map(() => pick(keys))),
    () => view.current.scrollTo(int(0, view.current.metrics.contentHeight)),
    () => pick(widgets).current.scrollToLine(int(1, 300)),
    () => app.resize(Object.assign(state, {columns: int(30, 120)}).columns, int(3, 40)),
    () => change({cut: state.cut + int(-200, 900)}),
    () => change({skipped: int(0, 200)}),
    () => change({view: pick(['split', 'unified'])}),
  ];
  for (const step of range(20)) {
    await pick(actions)();
    await app.waitFor(() => true);
    // The grid rounds text as a view does.
    const whole = renderToString(
      <Row>
        <Col>{content([])}</Col>
      </Row>,
      {
        columns: state.columns,
        colorDepth: 24,
      },
    );
    const rows = stripVTControlCharacters(whole).replace(/ +$/gm, '');
    const shown = range(view.current.metrics.height).map(row => app.lines()[row] ?? '');
    expect(`\n${rows}\n`, `step ${step}`).toContain(`\n${shown.join('\n')}\n`);
  }
  expect(app.printed()).toBe('');
});
