import {StringDecoder} from 'node:string_decoder';
import type {OutputStream} from './streams.js';

/** Sends what others write to a stream to `receive` instead. Returns a function that undoes it. */
export function interceptWrites(stream: OutputStream, receive: (text: string) => void): () => void {
  const own = Object.getOwnPropertyDescriptor(stream, 'write');
  const original = stream.write as (...values: unknown[]) => boolean;
  let decoder: StringDecoder | undefined;
  let isActive = true;

  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    if (!isActive) return original.call(stream, chunk, ...rest);
    decoder ??= new StringDecoder();
    const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : undefined;
    const bytes = typeof chunk === 'string' && encoding ? Buffer.from(chunk, encoding) : chunk;
    receive(typeof bytes === 'string' ? bytes : decoder.write(bytes));
    const callback = rest.at(-1);
    if (typeof callback === 'function') process.nextTick(callback);
    return true;
  };
  stream.write = write;

  return () => {
    isActive = false;
    // If someone has wrapped it since, it stays in their chain and passes writes on.
    if (stream.write !== write) return;
    if (own) Object.defineProperty(stream, 'write', own);
    else Reflect.deleteProperty(stream, 'write');
  };
}
