import type { CustomRules, Rule, RuleContext } from '../core/types.ts';
import { after } from '../core/values.ts';
import { readAnswer } from './answer.ts';
import { toTable } from './registry.ts';
import type { Check, Constraint, Filter } from './types.ts';

function constraintRule<Self>(vc: Self, constraint: Constraint<Self>): Rule {
  return {
    check: (given, args, { addError }) =>
      after(constraint(given, args, vc), (answer) => {
        const [verdict, value] = readAnswer(answer, given);
        return after(verdict, (passed) => (passed ? value : void addError()));
      }),
  };
}

function filterRule<Self>(vc: Self, filter: Filter<Self>): Rule {
  // What `filter` returns is written back into a control, so a result that is no text waits for the next hook.
  const converted = new WeakMap<RuleContext, unknown>();
  return {
    filter: (given, arg, context) =>
      after(filter(vc, given, arg), (value) => {
        converted.set(context, value);
        return typeof value === 'string' ? value : undefined;
      }),
    beforeCheck: (_given, _arg, context) => converted.get(context),
  };
}

/** Rules have one namespace: a filter and a check of one name both run, and either hides a constraint. */
export function toCustomRules<Self>(
  vc: Self,
  checks: Map<string, Check<Self>>,
  filters: Map<string, Filter<Self>>,
  constraints: Map<string, Constraint<Self>>,
): CustomRules {
  const rules = new Map<string, Rule>();
  for (const [name, filter] of filters) rules.set(name, filterRule(vc, filter));
  for (const [name, check] of checks) {
    rules.set(name, { ...rules.get(name), test: (value, arg) => after(check(vc, value, arg), Boolean) });
  }
  for (const [name, constraint] of constraints) if (!rules.has(name)) rules.set(name, constraintRule(vc, constraint));
  return toTable(rules);
}
