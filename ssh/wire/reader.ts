/** Reads SSH's data types (RFC 4251, section 5) in turn, and throws if the bytes run out. */
export class WireReader {
  /** How many bytes have been read. */
  position: number;
  readonly #bytes: Buffer;

  constructor(bytes: Buffer, position = 0) {
    this.#bytes = bytes;
    this.position = position;
  }

  get isAtEnd(): boolean {
    return this.position === this.#bytes.length;
  }

  boolean(): boolean {
    return this.#take(1)[0] !== 0;
  }

  uint32(): number {
    return this.#take(4).readUInt32BE();
  }

  uint64(): bigint {
    return this.#take(8).readBigUInt64BE();
  }

  bytes(): Buffer {
    return this.#take(this.uint32());
  }

  text(): string {
    return this.bytes().toString();
  }

  names(): string[] {
    return this.text().split(',');
  }

  #take(length: number): Buffer {
    const end = this.position + length;
    if (end > this.#bytes.length) throw new Error('A message from the client is cut short.');
    const taken = this.#bytes.subarray(this.position, end);
    this.position = end;
    return taken;
  }
}
