export { CustomValidator } from './validator.ts';
export type { ValidationResult } from './result.ts';
export type {
  Check,
  Constraint,
  ConstraintStep,
  CustomValidatorOptions,
  ErrorInfo,
  Filter,
  RuleArray,
} from './types.ts';
export type { Validation } from './validation.ts';
