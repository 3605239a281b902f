import {hash, pick, times} from './scene.js';

export const latinWords = (
  'the a request worker cache build finished retry queue opened after with from session ' +
  'database connection timeout index upload replica token is not for deploy checked of region'
).split(' ');

/** Only characters that every terminal draws two cells wide. */
export const wideWords = (
  '接続 完了 リクエスト 処理中 データベース 更新 缓存 已保存 服务器 用户 서버 연결됨 요청 ' +
  '🚀 🎉 📦 🔥 ✅ 🐛'
).split(' ');

export function sentence(words: string[], length: number, seed: number): string {
  return times(length, index => pick(words, hash(seed, index))).join(' ');
}

/**
 * Prose, as the lines that it wraps to. A word that would end in a line's last two cells is passed
 * over, since renderers differ on where the space after it goes.
 */
export function paragraph(words: number, width: number, seed: number): string[] {
  const lines: string[] = [];
  let line = pick(latinWords, hash(seed, 0));
  for (let index = 1, count = 1; count < words; index++) {
    const word = pick(latinWords, hash(seed, index));
    const length = line.length + 1 + word.length;
    if (length === width || length === width - 1) continue;
    if (length > width) lines.push(line);
    line = length > width ? word : `${line} ${word}`;
    count++;
  }
  lines.push(line);
  return lines;
}
