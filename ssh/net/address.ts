import {BlockList, isIP, isIPv6, SocketAddress} from 'node:net';

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIPv6(address) ? 'ipv6' : 'ipv4');

/** One spelling for each address. A socket on `::` shows IPv4 clients as `::ffff:1.2.3.4`. */
export function normalizeAddress(address: string): string {
  if (!isIPv6(address)) return address;
  const short = new SocketAddress({address, family: 'ipv6'}).address;
  return short.replace(/^::ffff:(?=.*\.)/, '');
}

/** What limits count as one address. An IPv6 subscriber has a whole /64 to choose from. */
export function addressGroup(address: string): string {
  if (!isIPv6(address)) return address;
  const [head, tail = []] = address.split('::').map(half => half.split(':').filter(Boolean));
  const zeros = Array(Math.max(0, 8 - head.length - tail.length)).fill('0');
  return `${[...head, ...zeros, ...tail].slice(0, 4).join(':')}::/64`;
}

/** Whether `text` is an IP address, or a range such as `10.0.0.0/8`. */
export function isAddressRange(text: string): boolean {
  const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIPv6(address) ? 128 : 32);
}

export function matchAddresses(ranges: readonly string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const range of ranges) {
    const [address, bits] = range.split('/');
    if (bits === undefined) list.addAddress(address, familyOf(address));
    else list.addSubnet(address, Number(bits), familyOf(address));
  }
  return address => ranges.length > 0 && list.check(address, familyOf(address));
}
