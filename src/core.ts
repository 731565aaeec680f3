import { Engine } from './core/engine.ts';
import { useExtras } from './core/extras.ts';
import * as extras from './core/read/extras.ts';
import { readRules } from './core/read/rules.ts';
import { readYaml } from './core/read/yaml.ts';
import { createLibrary } from './core/rule.ts';
import type { Data, Validator, ValidatorOptions } from './core/types.ts';
import { validatorOf } from './core/validator.ts';
import { catalogues } from './messages/all.ts';
import { builtIns } from './rules/all.ts';

export { RulesError } from './core/rules-error.ts';
export type {
  CustomRules,
  Issue,
  Limits,
  Message,
  Result,
  Rule,
  RuleContext,
  ValidateOptions,
  Validator,
  ValidatorOptions,
} from './core/types.ts';

/** Makes a validator of YAML or JSON text, or of a plain object. Throws a `RulesError` if the rules are at fault. */
export function createValidator<T = Data>(rules: string | object, options: ValidatorOptions = {}): Validator<T> {
  useExtras(extras);
  const library = createLibrary(builtIns, options.customRules);
  return validatorOf(new Engine(readRules(rules, readYaml), library, catalogues, { ...options }));
}
