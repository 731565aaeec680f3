import type { BuiltIns } from '../core/rule.ts';
import { formRule } from '../core/run/form.ts';
import { Max, Min } from './bound.ts';
import { Flag, IsIn } from './choice.ts';
import { Each, List, RemoveBlank } from './list.ts';
import { Int } from './number.ts';
import { Blank, Required } from './presence.ts';
import { Remote } from './remote.ts';
import { Same } from './same.ts';
import { Count, Length } from './size.ts';
import { AsciiGraphic, Case, Pattern, Replace, Trim } from './text.ts';

/** The rules that every page gets. Two are renamed here, since their names are JavaScript's too. */
export const common: BuiltIns = {
  Trim,
  Case,
  Replace,
  RegExp: Pattern,
  AsciiGraphic,
  Length,
  Required,
  Blank,
  IsIn,
  Boolean: Flag,
  Int,
  Min,
  Max,
  Form: formRule,
  List,
  Each,
  Count,
  RemoveBlank,
  Same,
  Remote,
};
