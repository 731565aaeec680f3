import type { BuiltIns } from '../core/rule.ts';
import { common } from './common.ts';
import { rules as country } from './country.ts';
import { rules as date } from './date.ts';
import { rules as decimal } from './decimal.ts';
import { rules as defaults } from './default.ts';
import { emailRule } from './email.ts';
import { rules as file } from './file.ts';
import { rules as from } from './from.ts';
import { rules as ip } from './ip.ts';
import { rules as logic } from './logic.ts';
import { rules as phone } from './phone.ts';
import { isKnownTld } from './tlds.ts';
import { rules as url } from './url.ts';

export const builtIns: BuiltIns = {
  ...common,
  Email: emailRule(() => isKnownTld),
  ...country,
  ...date,
  ...decimal,
  ...defaults,
  ...file,
  ...from,
  ...ip,
  ...logic,
  ...phone,
  ...url,
};
