import {existsSync} from 'node:fs';
import {dirname} from 'node:path';

const signsOfKeyText = [
  /\n|-----(BEGIN|END)|PRIVATE KEY-----|PuTTY-User-Key-File/,
  // In base64: a whole key file, and the inside of one in OpenSSH's format or in PEM.
  /^\W*(LS0tLS1|b3BlbnNz|M[CHI][a-zA-Z\d+/=\s\\]{60})/,
  /^(ssh|ecdsa)-\S+ AAAA/,
];

/** Perhaps in quotes, with its line breaks spelt out, or ending in an ellipsis. */
const onlyBase64 = /^["']?[a-zA-Z\d+/=\s\\]{16,}(\.{3}|…)?["']?$/;

/**
 * Whether this is a piece from anywhere in a key. /var/lib/app/hostkey is valid base64 too, but
 * random base64 is 41% capitals, 17% digits and `+`, and under 2% slashes.
 */
function isPieceOfBase64(value: string): boolean {
  if (!onlyBase64.test(value)) return false;
  const folder = dirname(value);
  if (/[a-z]/i.test(folder) && existsSync(folder)) return false;
  const share = (kind: RegExp): number => (value.match(kind)?.length ?? 0) / value.length;
  return share(/[A-Z]/g) >= 0.15 && share(/[A-Z\d+=]/g) >= 0.3 && share(/\//g) <= 0.125;
}

/**
 * Whether a `hostKey` is a key and not a path. Mangled keys count too: taken for a path, a secret
 * would be shown in errors and become the name of a new file.
 */
export const isKeyText = (value: string): boolean =>
  (signsOfKeyText.some(sign => sign.test(value)) || isPieceOfBase64(value)) && !existsSync(value);

const armoured = /-----BEGIN ([A-Z ]*PRIVATE KEY)-----([a-zA-Z\d+/=\s]*)-----END \1-----/;

export const armour = (label: string, base64: string): string =>
  `-----BEGIN ${label}-----\n${base64.replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;

/** Undoes what editors and secret stores do to a key: base64, `\n` spelt out, quotes, spaces. */
export function tidyKeyText(text: string): string {
  const decoded = /^\W*LS0tLS1CRUdJT/.test(text) ? Buffer.from(text, 'base64').toString() : text;
  const [, label, body] = armoured.exec(decoded.replace(/\\+[rn]/g, '\n')) ?? [];
  if (label) return armour(label, body.replace(/\s/g, ''));
  return decoded.replace(/^\s+|[^\S\n]+$/gm, '');
}
