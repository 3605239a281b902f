import {stripVTControlCharacters} from 'node:util';
import {applyPatch} from 'diff';
import {renderToString} from 'platen';
import {render} from 'platen/testing';
import {Diff} from 'platen/ui';
import {describe, expect, test} from 'vitest';
import {compareTexts} from '../../../src/ui/content/diff/compare-texts.js';
import {repository} from '../../support/patches.js';
import {randomFrom} from '../../support/random.js';
import {range} from '../../support/widgets.js';

const shown = (props, columns = 60) =>
  stripVTControlCharacters(renderToString(<Diff {...props} />, {columns}))
    .split('\n')
    .map(line => line.trimEnd());
const linesOf = patch => shown({patch});

describe('a patch from git', () => {
  test('marks each line of a conflict for each parent', () => {
    const {git, commit} = repository();
    commit({'a.txt': 'top\nbase\nend\n'});
    git('checkout', '-b', 'other');
    commit({'a.txt': 'top\ntheirs\nend\n'});
    git('checkout', 'main');
    commit({'a.txt': 'top\nours\nend\n'});
    git('merge', 'other');
    const expected = [
      'a.txt',
      '1 1    top',
      '  2 ++ <<<<<<< HEAD',
      '2 3  + ours',
      '  4 ++ =======',
      '  5 +  theirs',
      '  6 ++ >>>>>>> other',
      '3 7    end',
    ];
    expect(linesOf(git('diff'))).toEqual(expected);
    expect(shown({patch: git('diff'), view: 'split'})).toEqual(expected);
  });

  test('says what happened to a file that has no lines to show', () => {
    const {git, run, commit} = repository();
    commit({'a.png': '\0a', 'run.sh': 'x\n', 'old name': 'moved\n', 'gone.bin': '\0gone'});
    run('chmod', '+x', 'run.sh');
    commit({
      'a.png': '\0b',
      'é "x"': '',
      'old name': null,
      'new name': 'moved\n',
      'gone.bin': null,
    });
    const expected = [
      ...['a.png', 'Binary file changed', ''],
      ...['gone.bin', 'Deleted binary file', ''],
      ...['old name → new name', 'Renamed', ''],
      ...['run.sh', 'Mode changed from 100644 to 100755', ''],
      ...['é "x"', 'New empty file'],
    ];
    for (const flag of ['--patch', '--binary', '--no-prefix', '--color=always'])
      expect(linesOf(git('diff', flag, 'HEAD~'))).toEqual(expected);
  });

  test('keeps the header of a commit or a mail, and the function of each hunk', () => {
    const {git, commit} = repository();
    const code = value => `int main() {\n  a;\n  b;\n  c;\n  d;\n  ${value};\n}\n`;
    commit({'a.c': code(1)});
    commit({'a.c': code(2)}, 'Count to two\n\n- one was too few');
    const hunk = ['3 3     b;', '4 4     c;', '5 5     d;', '6   -   1;', '  6 +   2;', '7 7   }'];
    const file = ['a.c', `── int main() { ${'─'.repeat(44)}`, ...hunk];
    expect(linesOf(git('show')).slice(3)).toEqual([
      ...['', '    Count to two', '', '    - one was too few', ''],
      ...file,
    ]);
    const mail = linesOf(git('format-patch', '-1', '--stdout', '--signature=bye'));
    expect(mail).toEqual(
      expect.arrayContaining(['Subject: [PATCH] Count to two', '- one was too few']),
    );
    expect(mail.slice(mail.indexOf('a.c'), mail.indexOf('bye'))).toEqual([...file, '--']);
    expect(linesOf(git('show', '--color=always'))).toEqual(linesOf(git('show')));
    expect(linesOf(git('show').replaceAll('\n', '\r\n'))).toEqual(linesOf(git('show')));
  });

  test('tells old words from new when only their colours did', () => {
    const {git, commit} = repository();
    commit({a: 'one two\n'});
    commit({a: 'one 2\n'});
    for (const flags of [['--word-diff=color'], ['--word-diff', '--color=always']])
      expect(linesOf(git('diff', ...flags, 'HEAD~'))).toEqual(['a', 'one [-two-]{+2+}']);
  });

  test('can change a patch, and lines that look like its headers', () => {
    const {git, commit} = repository();
    commit({a: '-- a\n'});
    commit({a: '++ b\n', b: '\x1b[31m@@ -1 +1 @@\n'});
    expect(linesOf(git('diff', 'HEAD~'))).toEqual([
      ...['a', '1   - -- a', '  1 + ++ b', ''],
      ...['b', 'New file', '  1 + ␛[31m@@ -1 +1 @@'],
    ]);
  });
});

describe('a patch from a language model', () => {
  test.each(['@@', '@@ ... @@', '@@ @@'])('has no numbers under %s', header => {
    expect(linesOf(`--- a/x\n+++ b/x\n${header}\n a\n\n-b\n+c\n${header}\n+d\n\nDone.`)).toEqual([
      ...['x', '  a', '', '- b', '+ c', '─'.repeat(60), '+ d', '', 'Done.'],
    ]);
  });

  test('may miscount either way, or be cut short', () => {
    const patch =
      '--- a/x\n+++ b/x\n@@ -1,9 +1,9 @@\n-a\n--- a/y\n+++ b/y\n@@ -1 +1 @@\n-b\n+c\n+d';
    expect(linesOf(patch)).toEqual(['x', '1   - a', '', 'y', '1   - b', '  1 + c', '  2 + d']);
  });

  test('may leave out the space before an unchanged line, and hold lines like headers', () => {
    expect(linesOf('@@ -7,2 +7,2 @@\nf() {\n-a\n\\ note\n+b')).toEqual([
      '7 7   f() {',
      '8   - a',
      '\\ note',
      '  8 + b',
    ]);
    expect(linesOf('@@\n--- old note\n+++ new note\n c')).toEqual([
      '- -- old note',
      '+ ++ new note',
      '  c',
    ]);
  });

  test('may come in an envelope', () => {
    const patch =
      '*** Begin Patch\n*** Update File: a.py\n@@ def f\n-x\n+y\n*** Add File: b\n+z\n*** End Patch';
    expect(shown({patch}, 20)).toEqual([
      ...['*** Begin Patch', '', 'a.py', '── def f ───────────', '- x', '+ y', ''],
      ...['b', 'New file', '+ z', '*** End Patch'],
    ]);
  });
});

describe('lines that look alike', () => {
  const pair = (old, fresh, props) => shown({patch: `@@\n-${old}\n+${fresh}\n`, ...props}, 30);

  test.each([
    ['\tgo', '    go', '→   go', '····go'],
    ['a b', 'a b  ', 'a b', 'a b··'],
    ['a b', 'a\u00a0b', 'a·b', 'a‹a0›b'],
    ['ab', 'a\u200bb', 'ab', 'a‹200b›b'],
    ['a\r', 'a', 'a␍', 'a'],
    ['a\r', 'b\r', 'a', 'b'],
    ['  go', '    go', '  go', '    go'],
  ])('%j and %j show as %j and %j', (old, fresh, ...expected) => {
    expect(pair(old, fresh)).toEqual([`- ${expected[0]}`, `+ ${expected[1]}`]);
  });

  test('are told apart when other lines are added between them', () => {
    expect(linesOf('@@\n-\tgo\n+new\n+    go')).toEqual(['- →   go', '+ new', '+ ····go']);
  });

  test('say which has no line end, even when they are cut', () => {
    const long = 'x'.repeat(40);
    expect(pair(`${long}\n\\ No newline at end of file`, long, {wrap: 'truncate'})).toEqual([
      `- ${'x'.repeat(13)}… (no line end)`,
      `+ ${'x'.repeat(27)}…`,
    ]);
    expect(shown({before: 'a', after: 'a\nb'})).toEqual([
      '1   - a (no line end)',
      '  1 + a',
      '  2 + b',
    ]);
    expect(shown({before: 'a', after: 'b'})).toEqual(['1   - a', '  1 + b']);
  });
});

/** Files whose lines each begin with a word that no other has, and edits to them. */
function randomFiles(seed) {
  const {int, chance, pick} = randomFrom(seed);
  let count = 0;
  const starts = ['', '', '', '\t', '-- ', '++ ', '@@ ', 'diff --git ', '\\ ', '日本語 ', '+', '-'];
  const line = () => `${pick(starts)}w${count++}x${' more'.repeat(chance(0.2) ? int(1, 30) : 0)}`;
  const edit = text =>
    (text ?? '')
      .split('\n')
      .flatMap(old => (chance(0.8) ? [old] : range(int(0, 3)).map(line)))
      .join('\n');
  const names = ['a.ts', 'dir/b c.py', 'ü.md'];
  const first = Object.fromEntries(
    names.map(name => [name, range(int(1, 30)).map(line).join('\n') + pick(['', '\n'])]),
  );
  const next = () => Object.fromEntries(names.map(name => [name, edit(first[name])]));
  return {first, next, width: () => int(20, 200)};
}

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

function realPatches({first, next}) {
  const {git, run, write, commit} = repository();
  commit(first, 'First');
  git('checkout', '-b', 'other');
  commit(next(), 'Theirs');
  git('checkout', 'main');
  commit(next(), 'Ours');
  const patches = [
    git('log', '-p', '--stat'),
    git('show', '--color=always', '-U0'),
    git('format-patch', '--root', '--stdout'),
    git('show', '--word-diff'),
  ];
  git('merge', 'other');
  patches.push(git('diff'));
  commit(next(), 'Merge');
  patches.push(git('show', '-c'));
  write({...inFolder('old', {...first, w9999x: ''}), ...inFolder('new', next())});
  return [...patches, ...['-ru', '-rc', '-r'].map(flag => run('diff', flag, 'old', 'new'))];
}

/** All that a patch says in its lines, without blanks, signs and the numbers and rules that are drawn. */
const lettersOf = text => text.match(/w\d+x|more|日|本|語/g) ?? [];

test.each(range(Number(process.env.SEEDS ?? 6)))(
  'every line of a real patch shows, in order: seed %i',
  async seed => {
    const files = randomFiles(seed);
    for (const patch of realPatches(files)) {
      const wanted = lettersOf(stripVTControlCharacters(patch));
      // A word that is cut by the edge goes on behind the next row's gutter.
      const read = app =>
        lettersOf(
          app
            .lines()
            .map(row => row.replace(/^ +/, ''))
            .join(''),
        );
      using app = render(<Diff patch={patch} />, {columns: files.width(), rows: 3000});
      expect(read(app)).toEqual(wanted);
      for (let end = 0; end < patch.length; end += 997)
        app.rerender(<Diff patch={patch.slice(0, end)} />);
      app.rerender(<Diff patch={patch} />);
      await app.resize(files.width(), 3000);
      expect(read(app)).toEqual(wanted);
    }
  },
);

test('the comparison of two texts is a patch that turns one into the other', () => {
  for (const seed of range(300)) {
    const {int, chance, pick} = randomFrom(seed);
    const kinds = pick([3, 50, 5000]);
    const line = () => `l${int(0, kinds)}\n`;
    const old = range(int(0, pick([6, 400]))).map(line);
    const odds = pick([0.05, 0.6]);
    const fresh = old.flatMap(kept => (chance(odds) ? range(int(0, 2)).map(line) : [kept]));
    const lines = compareTexts(old.join(''), fresh.join(''), int(0, 3)).filter(({hunk}) => hunk);
    const hunks = [...new Set(lines.map(({hunk}) => hunk))].map(hunk => ({
      oldStart: hunk.starts[0],
      newStart: hunk.starts[1],
      oldLines: hunk.sides[0].length,
      newLines: hunk.sides[1].length,
      lines: lines.filter(own => own.hunk === hunk).map(({sign, text}) => sign + text),
    }));
    expect(applyPatch(old.join(''), {hunks})).toBe(fresh.join(''));
    for (const {hunk, newAt, text} of lines.filter(({sign}) => sign !== '-'))
      expect(`${text}\n`).toBe(fresh[hunk.starts[1] + newAt - 1]);
  }
});

test('thousands of small changes stay small', () => {
  const text = every =>
    range(9000)
      .map(at => (at % 3 === 0 ? `${every}${at}` : at))
      .join('\n');
  const changed = compareTexts(text('old'), text('new'), 0).filter(({sign}) => sign);
  expect(changed).toHaveLength(6000);
});
