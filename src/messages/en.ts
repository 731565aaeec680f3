import type { Catalogue } from '../core/wording.ts';

// A key is a code, or a code and the case that needs other words.
const en = {
  INVALID: 'Check this value.',
  SUMMARY: 'Check the following:',
  TYPE_ERROR: 'This value could not be read. Enter it again.',
  CHECK_DIED: 'This could not be checked. Try again.',
  UNKNOWN_FIELD: 'This field is not expected. Remove it.',
  LIMIT_EXCEEDED: 'This is too much data. Send less.',
  BAD_REQUEST: 'The form could not be read. Send it again.',

  REQUIRED_ERROR: 'Complete this field.',
  'REQUIRED_ERROR.boolean': 'Select this to continue.',
  'REQUIRED_ERROR.file': 'Choose a file.',
  'REQUIRED_ERROR.list': 'Give at least one answer.',
  BLANK_ERROR: 'Leave this field empty.',
  SAME_ERROR: 'The two values do not match. Enter the same in both.',
  ISIN_ERROR: 'Choose {required}.',
  'ISIN_ERROR.long': 'Choose one of the offered values.',
  ANY_ERROR: 'Enter this in one of the accepted formats.',
  NOT_ERROR: 'This value is not allowed. Enter another.',

  REGEXP_ERROR: 'Enter this in the requested format.',
  ASCIIGRAPHIC_ERROR: 'Use only the letters A to Z, digits and punctuation, with no spaces.',
  TOO_SHORT: { one: 'Use at least {min} character.', other: 'Use at least {min} characters.' },
  TOO_LONG: { one: 'Use at most {max} character.', other: 'Use at most {max} characters.' },
  'TOO_SHORT.exact': { one: 'Use exactly {min} character.', other: 'Use exactly {min} characters.' },
  TOO_FEW: { one: 'Include at least {min} item.', other: 'Include at least {min} items.' },
  TOO_MANY: { one: 'Include at most {max} item.', other: 'Include at most {max} items.' },
  'TOO_FEW.exact': { one: 'Include exactly {min} item.', other: 'Include exactly {min} items.' },

  INT_ERROR: 'Enter a whole number.',
  NUMBER_ERROR: 'Enter a number.',
  'NUMBER_ERROR.example': 'Enter a number such as {example}.',
  'NUMBER_ERROR.places': { one: 'Use at most {places} decimal place.', other: 'Use at most {places} decimal places.' },
  TOO_SMALL: 'Enter {min} or more.',
  TOO_BIG: 'Enter {max} or less.',
  STEP_ERROR: 'Enter a multiple of {step}.',

  DATE_ERROR: 'Enter a real date.',
  'DATE_ERROR.example': 'Enter a real date, such as {example}.',
  TIME_ERROR: 'Enter a time.',
  'TIME_ERROR.example': 'Enter a time such as {example}.',
  DATETIME_ERROR: 'Enter a real date and time.',
  'DATETIME_ERROR.example': 'Enter a real date and time, such as {example}.',
  'TOO_SMALL.date': 'Enter {min} or later.',
  'TOO_BIG.date': 'Enter {max} or earlier.',

  EMAIL_ERROR: 'Enter an e-mail address such as name@example.com.',
  URL_ERROR: 'Enter a full address that starts with {schemes}.',
  COUNTRYCODE_ERROR: 'Enter a two-letter country code in capitals, such as DE.',

  PHONE_BAD_FORMAT: 'Enter a phone number in digits.',
  PHONE_BAD_NUMBER: 'Check this phone number, with its country and area code.',
  PHONE_IS_NOT_MOBILE: 'Enter a mobile number.',
  PHONE_IS_MOBILE: 'Enter a landline number.',
  PHONE_WRONG_COUNTRY: 'Enter a phone number from an accepted country: {required}.',

  IP_ERROR: 'Enter an IP address such as 192.0.2.1.',
  IP_V4_REQUIRED: 'Enter an IPv4 address such as 192.0.2.1.',
  IP_V6_REQUIRED: 'Enter an IPv6 address such as 2001:db8::1.',
  IP_TYPE_REQUIRED: 'Enter an IP address of this type: {required}.',
  MASK_ERROR: 'Enter a network that ends in /{required}.',

  FILE_ERROR: 'Choose a file to upload.',
  FILE_TOO_BIG: 'Choose a file of at most {max}.',
  FILE_TYPE_ERROR: 'Choose a file of this type: {accept}.',
} satisfies Catalogue;

export default en;

/** A catalogue with every phrase that English has. */
export type Translation = Record<keyof typeof en, Catalogue[string]>;
