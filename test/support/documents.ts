import {randomFrom} from './random.js';

/** Markdown of every kind of block. Its words are `w0x`, `w1x` and so on, each once. */
export function randomMarkdown(seed, blocks = 12) {
  const {int, chance, pick} = randomFrom(seed);
  let count = 0;
  let labels = 0;
  const word = () => `w${count++}x`;
  const times = (low, high, make) => Array.from({length: int(low, high)}, (_, at) => make(at));
  const inlines = [
    () => `**${word()} ${word()}**`,
    () => `*${word()}*`,
    () => `~~${word()}~~`,
    () => `${word()}~${word()}`,
    () => `\`${word()}\``,
    () => `[${word()}](/a)`,
    () => `![${word()}](a.png)`,
    () => `<kbd>${word()}</kbd>`,
    () => `<b>${word()}</b><br>${word()}`,
    () => `Vec<${word()}>`,
    () => `${word()}&amp;`,
    () => `${word()}_`,
    () => `[${word()}]`,
    () => `**注意：**${word()}`,
  ];
  const text = (most = 9) =>
    [word(), ...times(0, most, () => (chance(0.3) ? pick(inlines) : word)())].join(' ');
  const behind = (first, rest, lines) => lines.map((line, at) => (at === 0 ? first : rest) + line);
  const leaves = [
    () => times(1, 3, () => text()),
    () => [`${'#'.repeat(int(1, 4))} ${text(3)}`],
    () => [text(2), pick(['===', '---'])],
    () => ['***'],
    () => [
      `\`\`\`${pick(['', 'js', 'py'])}`,
      ...times(0, 50, () => pick(['', '\t', '  ']) + word()),
      '```',
    ],
    () => {
      const columns = int(1, 8);
      const row = () =>
        `| ${times(columns, columns + Number(chance(0.1)), () => text(1)).join(' | ')} |`;
      return [`|${' h |'.repeat(columns)}`, `|${'-|'.repeat(columns)}`, ...times(0, 4, row)];
    },
    () => [
      `<h1 align="center">${word()}</h1>`,
      `<p><img src="a.png" alt="${word()}"> ${word()}</p>`,
    ],
    () => ['<details>', `<summary>${word()}</summary>`, '', text(), '', '</details>'],
    () => [`<ul><li>${word()}</li><li><p>${word()}</p></li></ul>`],
    () => [`<table><tr><th>h</th></tr><tr><td>${word()}</td><td>${word()}</td></tr></table>`],
    () => ['<thinking>', word(), '</thinking>'],
    () => [`[${word()}]: ${word()}`],
    () => [`${word()}[^n${++labels}]`, '', `[^n${labels}]: ${text()}`],
  ];
  const some = (depth, most) =>
    times(1, most, () => block(depth)).flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines));
  function block(depth) {
    if (depth > 2 || chance(0.7)) return pick(leaves)();
    if (chance(0.4))
      return behind('> ', '> ', [...(chance(0.3) ? ['[!TIP]'] : []), ...some(depth + 1, 3)]);
    const mark = pick(['- ', '1. ']);
    const item = () => [text(4), ...(chance(0.4) ? ['', ...some(depth + 1, 2)] : [])];
    return times(1, 5, () => behind(mark, ' '.repeat(mark.length), item())).flat();
  }
  return times(blocks, blocks, () => block(0).join('\n')).join('\n\n');
}

export const wordsOf = text => text.match(/w\d+x/g) ?? [];

/** Lines of code, each with its number, of which some wrap. */
export const numberedLines = count =>
  Array.from(
    {length: count},
    (_, at) => `line${at + 1};${' and more'.repeat(at % 7 === 3 ? at % 23 : 0)}`,
  );
