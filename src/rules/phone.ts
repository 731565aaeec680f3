import { type CountryCode, getCountries, parsePhoneNumberFromString, type PhoneNumber } from 'libphonenumber-js/max';
import { choice, either, flag, many, optional, options } from '../core/read/params.ts';
import { define } from '../core/rule.ts';

interface Wanted {
  mobile?: boolean;
  notMobile?: boolean;
  countries?: CountryCode[];
  region?: CountryCode;
  format?: 'e164' | 'international';
}

// Digits and the punctuation of phone numbers, then perhaps an extension.
const SHAPE = /^\s*\(?[+＋]?[\p{Nd}\p{Pd}\s().／/[\]（）．−~]+(?:(?:,?\s?(?:ext\.?|x|#)|;ext=)\s?\p{Nd}+)?\s*$/iu;
const MAX_LENGTH = 250;

/** The number, if the text is shaped like one; `null` if it is, but is no real number. */
function parse(value: string, region: CountryCode | undefined): PhoneNumber | null | undefined {
  // Numbers copied from a contact list or a chat come wrapped in direction marks.
  const visible = value.replace(/\p{Cf}/gu, '');
  if (visible.length > MAX_LENGTH || !SHAPE.test(visible) || !/\p{Nd}/u.test(visible)) return undefined;
  const plain = visible
    .trim()
    .replace(/\s/g, ' ')
    .replace(/\p{Pd}/gu, '-')
    .replace(/^(\(?)[+＋]/, '+$1');
  const number = parsePhoneNumberFromString(plain, { defaultCountry: region, extract: false });
  return number?.isValid() ? number : null;
}

const country = choice(...getCountries());
const countries = many(country);

const Phone = define({
  param: optional(
    either(
      many(choice('mobile', 'not_mobile', ...getCountries())),
      options({
        mobile: flag,
        not_mobile: flag,
        country: countries,
        cc: countries,
        region: country,
        format: choice('e164', 'international'),
      }),
    ),
  ),
  takesText: true,
  prepare(given = {}): Wanted {
    const wanted: Wanted = Array.isArray(given)
      ? {
          mobile: given.includes('mobile'),
          notMobile: given.includes('not_mobile'),
          countries: given.filter((word): word is CountryCode => word.length === 2),
        }
      : { ...given, notMobile: given.not_mobile, countries: [...(given.country ?? []), ...(given.cc ?? [])] };
    if (wanted.mobile && wanted.notMobile) throw new Error('mobile and not_mobile rule each other out');
    if (wanted.countries!.length === 1) wanted.region ??= wanted.countries![0];
    return wanted;
  },
  filter(value: string, { format, region }) {
    const number = format && parse(value, region);
    // E.164 has no place for an extension, and what a person typed is not thrown away.
    return number
      ? format === 'international'
        ? number.formatInternational()
        : number.number + (number.ext ? ` ext. ${number.ext}` : '')
      : undefined;
  },
  check(value: string, { mobile, notMobile, countries: required = [], region }, cell) {
    const number = parse(value, region);
    if (!number) return cell.fail(number === null ? 'PHONE_BAD_NUMBER' : 'PHONE_BAD_FORMAT');
    const type = (mobile || notMobile) && number.getType();
    if (mobile && type !== 'MOBILE' && type !== 'FIXED_LINE_OR_MOBILE') return cell.fail('PHONE_IS_NOT_MOBILE');
    if (notMobile && type === 'MOBILE') return cell.fail('PHONE_IS_MOBILE');
    if (!required.length || required.includes(number.country!)) return undefined;
    const names = (locale: string): unknown =>
      required.map((code) => new Intl.DisplayNames(locale, { type: 'region' }).of(code));
    return cell.fail(
      'PHONE_WRONG_COUNTRY',
      { required: [...required], current: number.country ?? null },
      { required: names },
    );
  },
});

export const rules = { Phone };
