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
