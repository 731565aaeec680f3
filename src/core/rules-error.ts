/** Where in the rules something was written: a position in text, or else the key it stands under. */
export interface Place {
  line?: number;
  column?: number;
  key?: string;
}

/** A mistake in the rules. `line` and `column` count from 1, and are set when the rules were text. */
export class RulesError extends Error {
  override readonly name = 'RulesError';
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(reason: string, { line, column, key }: Place = {}, options?: ErrorOptions) {
    super(reason + (line ? ` (line ${line}, column ${column})` : key ? ` (under "${key}")` : ''), options);
    this.line = line;
    this.column = column;
  }
}

export function refuse(place: Place | undefined, reason = 'Bad rules'): never {
  throw new RulesError(reason, place);
}

/** Runs a rule's own code, and pins what it throws to the rule's place. */
export function blame<T>(place: Place, name: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof RulesError) throw cause;
    throw new RulesError(`${name}: ${cause instanceof Error ? cause.message : String(cause)}`, place, { cause });
  }
}
