import {mkdirSync, readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {platenInPty} from '../support/command.js';
import {says, withImports} from '../support/pages.js';
import {project, writeFiles} from '../support/project.js';

const counting = {
  'pages/layout.tsx': `export default function Layout({children}) {
    return <Box flexDirection="column"><Menu flexDirection="row" />{children}</Box>;
  }`,
  'pages/index.tsx': `import {Counter} from '../parts/counter'; import {word} from '../parts/word';
    export default function Page() {
      const [n, setN] = useState(0);
      useInput(input => input === '+' ? setN(n => n + 1) : input === '!' && null.x);
      return <Text>page {n} <Counter /> {word}.</Text>;
    }`,
  'parts/counter.tsx': `import {useCount} from './use-count';
    export const Counter = () => { const n = useCount(); return <Text>counter {n}</Text>; };`,
  'parts/use-count.ts': `export function useCount() {
    const [n, setN] = useState(0);
    useInput(input => input === '+' && setN(n => n + 1));
    return n;
  }`,
  'parts/word.ts': `export const word = 'one';`,
};

/** `platen dev`, with both counters at 1. */
async function develop(files = {}) {
  const root = project(withImports({...counting, ...files}));
  const terminal = platenInPty(root, 'dev');
  await terminal.shows('page 0 counter 0 one.');
  terminal.type('+');
  await terminal.shows('page 1 counter 1 one.');
  const path = name => join(root, name);
  const edited = (name, from, to) => readFileSync(path(name), 'utf8').replace(from, to);
  return {
    ...terminal,
    path,
    edited,
    write: files => writeFiles(root, withImports(files)),
    edit: (name, from, to) => writeFileSync(path(name), edited(name, from, to)),
  };
}

test('a saved page, component, layout or plain module updates, and state is kept', async () => {
  const dev = await develop();
  dev.edit('pages/index.tsx', '>page', '>PAGE');
  await dev.shows('PAGE 1 counter 1 one.');
  dev.edit('parts/counter.tsx', '>counter', '>COUNTER');
  await dev.shows('PAGE 1 COUNTER 1 one.');
  dev.edit('parts/word.ts', 'one', 'two');
  await dev.shows('PAGE 1 COUNTER 1 two.');
  dev.edit('pages/layout.tsx', '{children}<', '{children}<Text>foot</Text><');
  await dev.shows('PAGE 1 COUNTER 1 two.\nfoot');
  dev.type('\x03');
  expect(await dev.exited).toBe(0);
});

test('a change to its hooks resets only that component', async () => {
  const dev = await develop();
  dev.edit('parts/use-count.ts', 'const [n', 'useState(); const [n');
  await dev.shows('page 1 counter 0 one.');
  dev.edit('pages/index.tsx', 'const [n', 'useEffect(() => {}); const [n');
  await dev.shows('page 0 counter 0 one.');
});

test('atomic saves work, again and again', async () => {
  const dev = await develop();
  const page = dev.path('pages/index.tsx');
  for (const [from, to] of [
    ['>page', '>a'],
    ['>a', '>b'],
  ]) {
    writeFileSync(`${page}.tmp`, dev.edited('pages/index.tsx', from, to));
    renameSync(`${page}.tmp`, page);
    await dev.shows(`${to.slice(1)} 1 counter 1`);
  }
  const text = dev.edited('pages/index.tsx', '>b', '>c');
  renameSync(page, `${page}~`);
  writeFileSync(page, text);
  await dev.shows('c 1 counter 1');
});

test.each(['pages/index.tsx', 'parts/counter.tsx', 'parts/word.ts'])(
  'a syntax error in %s shows its line, and the fix clears it with state kept',
  async file => {
    const dev = await develop();
    dev.edit(file, /$/, '\nconst oops = ;');
    await dev.shows('│ const oops = ;');
    await dev.shows(`${file}:`);
    dev.edit(file, 'const oops = ;', '');
    await dev.hides('oops');
    dev.type('+');
    await dev.shows('page 2 counter 2 one.');
  },
);

test('a throw in a render shows its line, and the fix clears it', async () => {
  const dev = await develop();
  dev.edit('parts/counter.tsx', 'const n =', `\nthrow new Error('ouch');\nconst n =`);
  await dev.shows('parts/counter.tsx:3');
  await dev.shows(`> 3 │ throw new Error('ouch');`);
  dev.edit('parts/counter.tsx', `throw new Error('ouch');`, '');
  await dev.hides('ouch');
  await dev.shows('counter 0 one.');
});

test('a throw in a handler or a timer does not end it, and Escape hides the overlay', async () => {
  const dev = await develop();
  dev.type('!');
  await dev.shows('pages/index.tsx:4');
  dev.type('\x1b');
  await dev.hides('TypeError');
  dev.edit('parts/word.ts', /$/, `setTimeout(() => Promise.reject(new Error('late')));`);
  await dev.shows('Error: late');
  await dev.shows('page 1 counter 1');
});

test('an import of a file that does not exist yet clears when it does', async () => {
  const dev = await develop();
  dev.edit('parts/word.ts', /export.*/, `export {word} from './new/deep/word';`);
  await dev.shows('Could not resolve');
  mkdirSync(dev.path('parts/new/deep'), {recursive: true});
  dev.write({'parts/new/deep/word.ts': `export const word = 'found';`});
  await dev.shows('page 1 counter 1 found.');
  await dev.hides('Could not resolve');
});

test('routes can be added, renamed, duplicated and removed', async () => {
  const dev = await develop({'platen-routes.d.ts': ''});
  dev.write({'pages/new/deep/index.tsx': says('deep page')});
  await dev.shows('Home  Deep');
  expect(readFileSync(dev.path('platen-routes.d.ts'), 'utf8')).toContain('"/new/deep"');
  renameSync(dev.path('pages/new/deep'), dev.path('pages/new/moved'));
  await dev.shows('Home  Moved\npage 1 counter 1');
  dev.write({'pages/new/moved.tsx': says('twin')});
  await dev.shows('both match');
  rmSync(dev.path('pages/new/moved.tsx'));
  await dev.hides('both match');
  dev.type('\t\t\r');
  await dev.shows('deep page');
  rmSync(dev.path('pages/new'), {recursive: true});
  await dev.shows('Home\nPage not found: /new/moved');
});

test('api files can be added, changed and removed', async () => {
  const dev = await develop();
  dev.write({
    'pages/index.tsx': `export default () => { const {data, error} = useApi('/api/n'); return error?.message ?? 'got ' + data; };`,
  });
  await dev.shows('404');
  dev.write({'api/n.ts': 'export const GET = () => 1;'});
  await dev.shows('got 1');
  dev.edit('api/n.ts', '=> 1', '=> 2');
  await dev.shows('got 2');
  rmSync(dev.path('api'), {recursive: true});
  await dev.shows('404');
});

test.each(['md', 'mdx'])('an imported .%s file updates', async extension => {
  const dev = await develop({[`parts/note.${extension}`]: 'First draft'});
  dev.edit('pages/layout.tsx', /$/, `import Note from '../parts/note.${extension}';`);
  dev.edit('pages/layout.tsx', '{children}<', '{children}<Note /><');
  await dev.shows('First draft');
  dev.edit(`parts/note.${extension}`, 'First', 'Second');
  await dev.shows('page 1 counter 1 one.\nSecond draft');
});

test.each([
  ['export default (;', 'Unexpected ";"'],
  ['export const x = 1;', 'has no default export'],
  [`throw new Error('at load'); export default () => '';`, 'Error: at load'],
])('a page that starts as %j shows once it is fixed', async (page, message) => {
  const root = project({'pages/index.tsx': page});
  const terminal = platenInPty(root, 'dev');
  await terminal.shows(message);
  writeFiles(root, {'pages/index.tsx': says('mended')});
  await terminal.shows('mended');
  await terminal.hides(message);
});

test('a page and a layout that share a context stay in step when it is saved', async () => {
  const root = project(
    withImports({
      'theme.ts': `import {createContext} from 'react'; export const Word = createContext('none'); export const word = 'one';`,
      'pages/layout.tsx': `import {Word, word} from '../theme'; export default ({children}) => <Word value={word}>{children}</Word>;`,
      'pages/index.tsx': `import {Word} from '../theme'; export default () => 'word ' + use(Word);`,
    }),
  );
  const terminal = platenInPty(root, 'dev');
  await terminal.shows('word one');
  const path = join(root, 'theme.ts');
  writeFileSync(path, readFileSync(path, 'utf8').replace(`'one'`, `'two'`));
  await terminal.shows('word two');
});

test('a guard that is added takes effect at once', async () => {
  const dev = await develop();
  dev.write({'pages/access.ts': `export default () => { throw new Error('closed'); };`});
  await dev.shows('Access denied');
});

test('a new config is applied, and a bad one is reported', async () => {
  const dev = await develop();
  dev.write({'platen.config.ts': 'export default {fulscreen: false};'});
  await dev.shows('Unknown key "fulscreen"');
  dev.edit('platen.config.ts', 'fulscreen', 'fullscreen');
  await expect.poll(() => dev.emulator.isAlternate).toBe(false);
  await dev.shows('page 0 counter 0 one.');
});

test.each([
  ['bare text', '<Box>bare</Box>', 'Text string "bare"'],
  ['an unknown border', '<Box borderStyle="rounded" />', 'is not one of single'],
  ['HTML', '<div>words</div>', '<div> is not a terminal element'],
])('%s is refused at the line that has it', async (_name, jsx, message) => {
  const dev = await develop();
  dev.write({'pages/index.tsx': `export default function Page() {\n\nreturn ${jsx}; }`});
  await dev.shows(message);
  await dev.shows('pages/index.tsx:3:');
});

test('a fix that does not load shows its own fault, and not the one before', async () => {
  const dev = await develop();
  dev.write({'pages/index.tsx': `export default () => fetch('/api/x');`});
  await dev.shows('use callApi');
  dev.write({'pages/index.tsx': `import {Nope} from 'platen'; export default () => <Nope />;`});
  await dev.shows('imports "Nope"');
});

test('a page that calls render, as an Ink app does, is told what to do instead', async () => {
  const dev = await develop();
  dev.write({'pages/index.tsx': `import {render} from 'platen'; render(<Text>mine</Text>);`});
  await dev.shows('render() was called while');
});

test('a throw while painting leaves dev running, and a fix brings the page back', async () => {
  const dev = await develop();
  dev.write({
    'pages/index.tsx': 'export default () => <Box height={3} width={3} draw={() => null.x} />;',
  });
  await dev.shows('Save a fix');
  dev.write({'pages/index.tsx': says('mended')});
  await dev.shows('mended');
  dev.type('\x03');
  expect(await dev.exited).toBe(0);
});
