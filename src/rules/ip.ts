import ipaddr from 'ipaddr.js';
import { choice, count, many, optional, options } from '../core/read/params.ts';
import { define } from '../core/rule.ts';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

interface Network {
  first: Address;
  last: Address;
  mask: number;
}

/** The types that a rule may ask for, by the ranges of ipaddr.js that they cover. */
const TYPES = {
  Public: ['unicast'],
  Private: ['private', 'uniqueLocal'],
  Loopback: ['loopback'],
  Reserved: ['reserved', 'benchmarking', 'discard', 'orchid2', 'deprecatedOrchid', 'deprecatedSiteLocal'],
  Multicast: ['multicast'],
  Broadcast: ['broadcast'],
  LinkLocal: ['linkLocal'],
  Shared: ['carrierGradeNat'],
  Unspecified: ['unspecified'],
};

const isDottedQuad = (value: string): boolean => ipaddr.IPv4.isValidFourPartDecimal(value);

/** ipaddr.js also reads `127.1`, hex, octal and zones, which other software reads in other ways. */
function parseAddress(value: string): Address | undefined {
  if (!/^[\da-f:.]{2,45}$/i.test(value)) return undefined;
  if (!value.includes(':')) return isDottedQuad(value) ? ipaddr.IPv4.parse(value) : undefined;
  if (value.includes('.') && !isDottedQuad(value.slice(value.lastIndexOf(':') + 1))) return undefined;
  return !/[\da-f]{5}/i.test(value) && ipaddr.IPv6.isValid(value) ? ipaddr.IPv6.parse(value) : undefined;
}

/** An address, or a network whose host bits are zero, with its first and last address. */
function parseNetwork(value: string): Network | undefined {
  const [written, prefix, extra] = value.split('/', 3);
  const first = parseAddress(written!);
  if (!first || extra !== undefined || (prefix !== undefined && !/^(0|[1-9]\d{0,2})$/.test(prefix))) return undefined;
  const bytes = first.toByteArray();
  const mask = Number(prefix ?? bytes.length * 8);
  const hostBits = (index: number): number => 0xff >> Math.min(8, Math.max(0, mask - index * 8));
  if (mask > bytes.length * 8 || bytes.some((byte, index) => byte & hostBits(index))) return undefined;
  return { first, last: ipaddr.fromByteArray(bytes.map((byte, index) => byte | hostBits(index))), mask };
}

function rangeOf(address: Address): string {
  if (!(address instanceof ipaddr.IPv6)) return address.range();
  if (address.isIPv4MappedAddress()) return address.toIPv4Address().range();
  // ipaddr.js calls every unlisted address unicast, but only 2000::/3 is given out.
  return address.range() === 'unicast' && address.parts[0]! >> 13 !== 1 ? 'reserved' : address.range();
}

/** The ranges that a network touches: those of its ends, and any special one that lies inside it. */
function rangesIn({ first, last, mask }: Network): string[] {
  const { SpecialRanges } = first as unknown as {
    SpecialRanges: Record<string, [Address, number] | [Address, number][]>;
  };
  const starts = Object.values(SpecialRanges)
    .flat(2)
    .filter((part) => typeof part !== 'number') as Address[];
  return [first, last, ...starts.filter((start) => start.match(first, mask))].map(rangeOf);
}

const version = choice('4', '6', 'v4', 'v6');

const IP = define({
  param: optional(
    options({
      version,
      ver: version,
      v: version,
      type: many(choice(...(Object.keys(TYPES) as (keyof typeof TYPES)[]))),
      mask: count,
    }),
  ),
  takesText: true,
  prepare(given) {
    const { version: long, ver, v, type: types, mask } = given ?? {};
    const wanted = (long ?? ver ?? v)?.at(-1);
    if (mask && mask > (wanted === '4' ? 32 : 128)) throw new Error(`no address has a mask of ${mask}`);
    return { version: wanted, types, ranges: types?.flatMap((type) => TYPES[type]), mask };
  },
  check(value: string, { version: wanted, types, ranges, mask }, cell) {
    const network = parseNetwork(value);
    if (!network) return cell.fail();
    if (wanted && network.first.kind() !== `ipv${wanted}`) return cell.fail(`IP_V${wanted}_REQUIRED`);
    if (types && !rangesIn(network).every((range) => ranges!.includes(range))) {
      return cell.fail(`IP_${types[0]!.toUpperCase()}_TYPE_REQUIRED`, undefined, {
        phrase: 'IP_TYPE_REQUIRED',
        required: types.map((type) => type.replace(/\B[A-Z]/g, '-$&').toLowerCase()),
      });
    }
    return mask === undefined || mask === network.mask ? undefined : cell.fail('MASK_ERROR', { required: mask });
  },
});

export const rules = { IP };
