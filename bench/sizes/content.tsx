import {ScrollView, type ScrollViewHandle} from 'platen';
import {Code, Diff, Markdown} from 'platen/ui';
import {createRef, type ReactElement} from 'react';
import {usualSize} from '../scenes/scene.js';
import type {Step} from '../worker/timing.js';
import {codeLines, markdownOf, patchOf} from './documents.js';
import type {SizeCase} from './size-case.js';
import type {Stage} from './stage.js';
import {toAndFro} from './trips.js';

const LINE_TRIP = 80;

type Widget = {
  name: string /** What its first screen holds. */;
  first: string;
  of(size: number): ReactElement;
};

const code: Widget = {
  name: 'Code',
  first: 'function step2(',
  of: size => (
    <Code language="ts" lineNumbers>
      {codeLines(size).join('\n')}
    </Code>
  ),
};
const patch: Widget = {
  name: 'Diff',
  first: 'steps0.ts',
  of: size => <Diff patch={patchOf(size)} />,
};
const markdown: Widget = {
  name: 'Markdown',
  first: 'Chapter 1',
  of: size => <Markdown onLinkPress={() => {}}>{markdownOf(size)}</Markdown>,
};
/** Without links that take focus, which the arrows would go to. */
const prose: Widget = {...markdown, of: size => <Markdown>{markdownOf(size)}</Markdown>};
const texts: Widget = {
  name: 'Diff of two texts',
  first: 'function step2(',
  of(size) {
    const lines = codeLines(size);
    const after = lines.map((line, at) => (at % 20 === 2 ? `${line} // now` : line));
    return <Diff language="ts" before={lines.join('\n')} after={after.join('\n')} />;
  },
};

const lines = {unit: 'lines', sizes: [200, 20_000]} satisfies Partial<SizeCase>;

const opening = ({name, first, of}: Widget): SizeCase => ({
  ...lines,
  title: `Opening ${name}`,
  limit: 5,
  memoryLimit: 30,
  async prepare(size, stage) {
    const content = of(size);
    // Every other one is indented, so that each draws a new screen.
    return step =>
      stage.show(
        <ScrollView key={step} paddingLeft={step % 2}>
          {content}
        </ScrollView>,
      );
  },
  shows: () => first,
});

/** Shows some content with the view a quarter of the way down. The result shows other content in that view. */
async function openInside(
  stage: Stage,
  content: ReactElement,
): Promise<(next: ReactElement) => Promise<void>> {
  const view = createRef<ScrollViewHandle>();
  const show = (next: ReactElement): Promise<void> =>
    stage.show(
      <ScrollView ref={view} autoFocus>
        {next}
      </ScrollView>,
    );
  await show(content);
  view.current?.scrollTo(view.current.metrics.contentHeight / 4);
  return show;
}

const inside = (
  title: string,
  shown: string,
  prepare: (size: number, stage: Stage) => Promise<Step>,
): SizeCase => ({...lines, title, limit: 2, prepare, shows: () => shown});

const scrolling = ({name, of}: Widget, shown: string): SizeCase =>
  inside(`A scroll step in ${name}`, shown, async (size, stage) => {
    await openInside(stage, of(size));
    return toAndFro(stage, LINE_TRIP);
  });

const resizing = ({name, of}: Widget, shown: string): SizeCase =>
  inside(`A resize of ${name}`, shown, async (size, stage) => {
    await openInside(stage, of(size));
    return step => stage.resize(usualSize.columns - (step % 2) * 40);
  });

const splitting = inside('Splitting or joining a Diff', 'function step', async (size, stage) => {
  const text = patchOf(size);
  const show = await openInside(stage, <Diff patch={text} />);
  return step => show(<Diff patch={text} view={step % 2 ? 'split' : 'unified'} />);
});

export const contentCases: Record<string, SizeCase> = {
  'code-open': opening(code),
  'diff-open': opening(patch),
  'texts-open': opening(texts),
  'markdown-open': opening(markdown),
  'code-step': scrolling(code, 'function step'),
  'diff-step': scrolling(patch, 'function step'),
  'markdown-step': scrolling(prose, 'Chapter'),
  'code-resize': resizing(code, 'function step'),
  'diff-resize': resizing(patch, 'function step'),
  'markdown-resize': resizing(markdown, 'Chapter'),
  'diff-split': splitting,
};
