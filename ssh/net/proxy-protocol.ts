import {isIP, type Socket} from 'node:net';
import {normalizeAddress} from './address.js';

/** A header with no address is the proxy speaking for itself, as in a health check. */
export type ProxyHeader = {length: number; address?: string};

const textSignature = Buffer.from('PROXY ');
const longestTextHeader = 107;
const binarySignature = Buffer.from('\r\n\r\n\0\r\nQUIT\n');
const binaryPrefixLength = 16;
const [localCommand, proxyCommand] = [0x20, 0x21];
const [tcpOverIpv4, tcpOverIpv6] = [0x11, 0x21];
const headerTimeout = 5000;

const malformed = (): Error => new Error('The PROXY header is malformed.');

const couldStartWith = (bytes: Buffer, signature: Buffer): boolean =>
  signature.subarray(0, bytes.length).equals(bytes.subarray(0, signature.length));

/** Parses a header of version 1 or 2. The result is undefined while more bytes are needed. */
export function parseProxyHeader(bytes: Buffer): ProxyHeader | undefined {
  if (couldStartWith(bytes, textSignature)) return parseText(bytes);
  if (couldStartWith(bytes, binarySignature)) return parseBinary(bytes);
  throw new Error('A configured proxy sent no PROXY header. In HAProxy, add send-proxy-v2.');
}

function parseText(bytes: Buffer): ProxyHeader | undefined {
  const end = bytes.subarray(0, longestTextHeader).indexOf('\r\n');
  if (end === -1) {
    if (bytes.length < longestTextHeader) return undefined;
    throw malformed();
  }
  const line = bytes.toString('latin1', 0, end);
  const length = end + 2;
  if (/^PROXY UNKNOWN( |$)/.test(line)) return {length};
  const [, family, source = '', target = ''] =
    /^PROXY TCP([46]) (\S+) (\S+) \d+ \d+$/.exec(line) ?? [];
  if (isIP(source) !== Number(family) || isIP(target) !== Number(family)) throw malformed();
  return {length, address: normalizeAddress(source)};
}

function parseBinary(bytes: Buffer): ProxyHeader | undefined {
  if (bytes.length < binaryPrefixLength) return undefined;
  const [command, protocol] = bytes.subarray(binarySignature.length);
  if (command !== localCommand && command !== proxyCommand) throw malformed();
  const length = binaryPrefixLength + bytes.readUInt16BE(14);
  if (bytes.length < length) return undefined;
  if (command === localCommand) return {length};

  const body = bytes.subarray(binaryPrefixLength, length);
  if (protocol === tcpOverIpv4) {
    if (body.length < 12) throw malformed();
    return {length, address: body.subarray(0, 4).join('.')};
  }
  if (protocol === tcpOverIpv6) {
    if (body.length < 36) throw malformed();
    const address = body.toString('hex', 0, 16).replace(/.{4}(?!$)/g, '$&:');
    return {length, address: normalizeAddress(address)};
  }
  return {length};
}

/** Takes the header off the socket and leaves the rest. Undefined if it closes without a byte. */
export function readProxyHeader(socket: Socket): Promise<ProxyHeader | undefined> {
  return new Promise((resolve, reject) => {
    let bytes = Buffer.alloc(0);
    const timer = setTimeout(() => fail(new Error('No PROXY header came in time.')), headerTimeout);

    function stop(): void {
      clearTimeout(timer);
      socket.pause().off('data', onData).off('close', onClose);
    }
    function fail(error: unknown): void {
      stop();
      reject(error);
    }
    function onClose(): void {
      stop();
      if (bytes.length === 0) resolve(undefined);
      else reject(new Error('The connection closed in the middle of its PROXY header.'));
    }
    function onData(chunk: Buffer): void {
      bytes = Buffer.concat([bytes, chunk]);
      try {
        const header = parseProxyHeader(bytes);
        if (!header) return;
        stop();
        socket.unshift(bytes.subarray(header.length));
        resolve(header);
      } catch (error) {
        fail(error);
      }
    }
    socket.on('data', onData).on('close', onClose).resume();
  });
}

/** Calls `onHeader` if a socket that should start with SSH's greeting starts with a header. */
export function watchForProxyHeader(socket: Socket, onHeader: () => void): void {
  let bytes = Buffer.alloc(0);
  socket.on('data', function onData(chunk: Buffer): void {
    bytes = Buffer.concat([bytes, chunk.subarray(0, binarySignature.length)]);
    const signature = [textSignature, binarySignature].find(each => couldStartWith(bytes, each));
    if (signature && bytes.length < signature.length) return;
    socket.off('data', onData);
    if (signature) onHeader();
  });
}
