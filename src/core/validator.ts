import type { Engine } from './engine.ts';
import { ENGINE } from './handle.ts';
import type { Plan } from './plan/plan.ts';
import { singlePlan } from './plan/single.ts';
import { toData } from './read/node.ts';
import type { Cell } from './run/cell.ts';
import { settle } from './run/chain.ts';
import { measure } from './run/submission.ts';
import type { Awaitable, Data, Result, ValidateOptions, Validator } from './types.ts';
import { after, isPromise } from './values.ts';

const MAX_SINGLES = 1000;

export function validatorOf<T>(engine: Engine): Validator<T> {
  const singles = new Map<string, Plan>();

  function finish(root: Cell, plan: Plan, raw: unknown): Awaitable<Result> {
    return after(settle(root), () => engine.result(root, plan, raw));
  }

  function check(input: unknown, given?: ValidateOptions): Awaitable<Result> {
    const options = engine.options(given);
    const plan = engine.rules.plan(options.form);
    return after(engine.begin(plan, input, options), (root) => finish(root, plan, input));
  }

  function finishNow(root: Awaitable<Cell>, plan: Plan, raw: unknown): Result {
    if (isPromise(root)) throw new TypeError('The option "prepare" returned a promise; use validateAsync');
    if (!settle(root)) return engine.result(root, plan, raw);
    (root.run.controller ??= new AbortController()).abort();
    throw new TypeError(`The rule "${root.run.awaited}" returned a promise; use validateAsync`);
  }

  const validator: Validator<T> = {
    validate(input, given) {
      const options = engine.options(given);
      const plan = engine.rules.plan(options.form);
      return finishNow(engine.begin(plan, input, options), plan, input) as Result<T>;
    },
    validateAsync: async (input, given) => (await check(input, given)) as Result<T>,
    validateField(name, value, given) {
      // Names that only a pattern key matches are without number.
      if (singles.size >= MAX_SINGLES) singles.clear();
      const plan = singles.get(name) ?? singlePlan(engine.rules, name);
      singles.set(name, plan);
      const root = engine.receive(plan, { [name]: value }, engine.options(given), (input, limits) => {
        measure(input as Data, limits);
        return input;
      });
      return finishNow(root, plan, value);
    },
    toJSON: () => toData(engine.rules.document) as Data,
    '~standard': {
      version: 1,
      vendor: 'lazy-form',
      validate: (input) =>
        after(check(input), (result) => (result.ok ? { value: result.data as T } : { issues: result.errors })) as never,
    },
  };
  return Object.defineProperty(validator, ENGINE, { value: engine });
}
