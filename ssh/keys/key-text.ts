const signsOfKeyText = [
  /\n|-----BEGIN|PRIVATE KEY-----|PuTTY-User-Key-File/,
  // In base64: a whole key file, and the inside of one in OpenSSH's format or in PEM.
  /^\W*(LS0tLS1CRUdJT|b3BlbnNzaC1rZXk|M[CHI][a-zA-Z\d+/=\s\\]{60})/,
  /^(ssh|ecdsa)-\S+ AAAA/,
];

/**
 * Whether a `hostKey` is a key and not a path. Mangled keys count too: taken for a path, a secret
 * would be shown in errors and become the name of a new file.
 */
export const isKeyText = (value: string): boolean => signsOfKeyText.some(sign => sign.test(value));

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
