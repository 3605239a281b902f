/** A number is written in 32 bits and a boolean in 8. Text and bytes follow their length. */
type Field = number | boolean | string | Uint8Array;

function encodeField(field: Field): Uint8Array[] {
  if (typeof field === 'boolean') return [Buffer.of(Number(field))];
  if (typeof field === 'string') return encodeField(Buffer.from(field));
  if (typeof field !== 'number') return [...encodeField(field.length), field];
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(field);
  return [bytes];
}

/** Writes SSH's data types (RFC 4251, section 5). */
export const encode = (...fields: Field[]): Buffer => Buffer.concat(fields.flatMap(encodeField));

/** The payload of a packet. */
export const encodeMessage = (type: number, ...fields: Field[]): Buffer =>
  Buffer.concat([Buffer.of(type), ...fields.flatMap(encodeField)]);

/** What a message gives as its language tag. */
export const noLanguage = '';
