// The rules that the examples name in `Remote` steps. The sets stand in for a database.
const TAKEN = new Set(['admin', 'root', 'support']);
const VOUCHERS = new Set(['WELCOME']);

export const customRules = {
  UsernameFree: async (name) => !TAKEN.has(name) || 'That username is taken.',
  VoucherKnown: async (code) => VOUCHERS.has(code) || 'We have no voucher with that code.',
};
