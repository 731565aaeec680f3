import type { BuiltIns } from '../core/rule.ts';
import { formRule } from '../core/run/parts.ts';
import { From, Same } from './across.ts';
import { Url } from './address.ts';
import { Max, Min } from './bound.ts';
import { Flag, IsIn } from './choice.ts';
import { Each, List, RemoveBlank } from './list.ts';
import { Any, Not, Remote } from './logic.ts';
import { Decimal, Int, MinMax, Step } from './number.ts';
import { Blank, Default, Fallback, Required } from './presence.ts';
import { Count, Length } from './size.ts';
import { AsciiGraphic, Case, Pattern, Replace, Trim } from './text.ts';

/** The small rules, which every page gets. Three are renamed here, since their names are JavaScript's too. */
export const common: BuiltIns = {
  Trim,
  Case,
  Replace,
  RegExp: Pattern,
  AsciiGraphic,
  Length,
  Url,
  Required,
  Blank,
  Default,
  Fallback,
  IsIn,
  Boolean: Flag,
  Int,
  Number: Decimal,
  MinMax,
  Min,
  Max,
  Step,
  Form: formRule,
  List,
  Each,
  Count,
  RemoveBlank,
  Same,
  From,
  Any,
  Not,
  Remote,
};
