import { splitName } from './names.ts';
import type { Plan } from './plan/plan.ts';
import { fieldName, type Finding } from './run/cell.ts';
import type { Data, Issue, Result } from './types.ts';
import { put } from './values.ts';
import type { Speaker } from './wording.ts';

export function issueOf(finding: Finding, speaker: Speaker): Issue {
  const { cell, code, step, data, cause } = finding;
  const { path } = cell;
  const issue = {
    code: step?.spec.code ?? code,
    field: fieldName(path, cell.run),
    path,
    data: { ...data },
    message: speaker.word(finding),
  };
  return cause === undefined ? issue : Object.defineProperty(issue, 'cause', { value: cause });
}

/** A result. Its four own properties are its JSON. */
export class Outcome {
  readonly ok: boolean;
  readonly data: Data;
  readonly errors: Issue[];
  readonly warnings: Issue[];
  readonly #raw: unknown;
  readonly #plan: Plan | undefined;

  constructor(data: Data, errors: Issue[], warnings: Issue[], raw: unknown, plan?: Plan) {
    this.ok = !errors.length;
    this.data = data;
    this.errors = errors;
    this.warnings = warnings;
    this.#raw = raw;
    this.#plan = plan;
  }

  /** The plan that a result came from, for helpers that are handed only the result. */
  static planOf(result: Result<unknown>): Plan | undefined {
    return #plan in result ? (result as Outcome).#plan : undefined;
  }

  get raw(): unknown {
    return this.#raw;
  }

  get errorCodes(): string[] {
    return this.errors.map(({ code }) => code);
  }

  get warningCodes(): string[] {
    return this.warnings.map(({ code }) => code);
  }

  get messages(): Record<string, string> {
    const messages: Record<string, string> = {};
    for (const { field, message } of this.errors) if (!Object.hasOwn(messages, field)) put(messages, field, message);
    return messages;
  }

  // A getter, so that it may be destructured.
  get message(): (name: string) => string | undefined {
    return (name) => {
      const wanted = splitName(name);
      if (wanted.at(-1) === '') wanted.pop();
      const within = ({ path }: Issue): boolean =>
        wanted.every((segment, at) => (segment ? segment === String(path[at]) : typeof path[at] === 'number'));
      const { errors } = this;
      const found =
        errors.find((issue) => issue.path.length === wanted.length && within(issue)) ??
        errors.find(({ field }) => field === name) ??
        errors.find((issue) => name && within(issue));
      return found?.message;
    };
  }
}
