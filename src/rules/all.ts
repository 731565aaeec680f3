import type { BuiltIns } from '../core/rule.ts';
import { emailRule } from './address.ts';
import { common } from './common.ts';
import { rules as country } from './country.ts';
import { rules as date } from './date.ts';
import { rules as file } from './file.ts';
import { rules as ip } from './ip.ts';
import { rules as phone } from './phone.ts';
import { knownTlds } from './tlds.ts';

export const builtIns: BuiltIns = {
  ...common,
  Email: emailRule(knownTlds),
  ...country,
  ...date,
  ...file,
  ...ip,
  ...phone,
};
