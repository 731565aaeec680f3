import type { Step } from '../plan/field.ts';
import type { Condition } from '../read/spec.ts';
import { isBlank, isPromise } from '../values.ts';
import { type Cell, linksOf } from './cell.ts';
import { itemCells, setValue, valueOf } from './value.ts';

/** Nothing if the work is done, else a promise of its end. It never rejects. */
export type Pending = Promise<void> | undefined;

/** Thrown through a rule that asks for a field whose own steps are still pending. The rule then runs again. */
export class Wait extends Error {
  readonly until: Promise<void>;

  constructor(until: Promise<void>) {
    super('This field is still being checked');
    this.until = until;
  }
}

function matches(value: unknown, text: string): boolean {
  if (Array.isArray(value)) return value.some((item) => matches(item, text));
  if (typeof value === 'boolean' && text.toLowerCase() === String(value)) return true;
  return typeof value === 'string' || isBlank(value) ? (value ?? '') === text : text !== '' && +text === Number(value);
}

export function holds(conditions: Condition[], cell: Cell): boolean {
  return conditions.every(
    ({ fields, wanted }) =>
      wanted ===
      fields.every(([name, values]) => {
        const value = cell.run.lookUp(cell, name);
        return values ? values.some((text) => matches(value, text)) : value !== false && !isBlank(value);
      }),
  );
}

const isCompound = ({ plan: { shape } }: Cell): boolean => shape === 'form' || shape === 'list';

/** Whether a step is to run. A list's own steps wait until its items are sound; a row with a failed field is sound. */
function applies(cell: Cell, step: Step): boolean {
  if (step.descends || !isCompound(cell)) {
    if (cell.blank && !step.checksBlank) return false;
  } else if (
    (cell.plan.item &&
      itemCells(cell)?.some((item) => item.stopped && item.findings?.some(({ warning }) => !warning))) ||
    cell.stopped
  ) {
    return false;
  } else if (!step.checksBlank && isBlank(valueOf(cell))) {
    return false;
  }
  if (
    !step.conditions ||
    (step.descends && cell.links?.opened?.some(({ form }) => form === step.param)) ||
    holds(step.conditions, cell)
  )
    return true;
  if (step.descends) linksOf(cell).formed ??= false;
  return false;
}

function accept(cell: Cell, step: Step, given: unknown, result: unknown): void {
  if (step.kind === 'test') {
    if (result !== true)
      cell.fail(undefined, undefined, undefined, false, (typeof result === 'string' && result) || undefined);
  } else if (result === undefined) {
    if (step.kind === 'convert' && !cell.findings?.some((finding) => finding.step === step)) cell.fail();
  } else if (result !== given) {
    if (step.kind === 'filter' && cell.text === cell.value) cell.text = result;
    setValue(cell, result, given);
  }
  if (
    step.checksFinal &&
    !cell.findings?.some((finding) => finding.step === step) &&
    (!cell.final || cell.final.spec.warning)
  )
    cell.final = step;
}

/** After a throw: runs the step again if it only had to wait, or else records the crash. */
function recover(cell: Cell, step: Step, found: number, cause: unknown): Pending {
  const until = cause instanceof Wait ? cause.until : cell.links?.waiting;
  if (!until) {
    cell.record({ cell, code: 'CHECK_DIED', cause });
    cell.active = false;
    return undefined;
  }
  linksOf(cell).waiting = undefined;
  cell.findings?.splice(found);
  cell.stopped = Boolean(cell.findings?.some(({ warning }) => !warning));
  return until.then(() => runStep(cell, step));
}

function conclude(cell: Cell, step: Step, found: number, given: unknown, result: unknown): Pending {
  // A rule that caught the `Wait` has answered without the value it asked for.
  if (cell.links?.waiting) return recover(cell, step, found, undefined);
  accept(cell, step, given, result);
  return undefined;
}

function concludeLater(cell: Cell, step: Step, found: number, given: unknown, result: PromiseLike<unknown>): Pending {
  cell.run.awaited ??= step.spec.name;
  return Promise.resolve(result)
    .then((value) => conclude(cell, step, found, given, value))
    .catch((cause: unknown) => recover(cell, step, found, cause));
}

function runStep(cell: Cell, step: Step): Pending {
  const found = cell.findings ? cell.findings.length : 0;
  try {
    if (!(step.joined ? cell.active : (cell.active = applies(cell, step)))) return undefined;
    let given = cell.value;
    if (typeof given !== 'string') {
      if (!step.descends) given = valueOf(cell);
      if (step.takesText) {
        if (typeof given === 'object') return void cell.mismatch();
        given = String(given);
      }
    }
    cell.step = step;
    const result = step.hook(given, step.param, cell);
    return isPromise(result)
      ? concludeLater(cell, step, found, given, result)
      : conclude(cell, step, found, given, result);
  } catch (cause) {
    return recover(cell, step, found, cause);
  }
}

/** Runs steps in order until one fails. It goes asynchronous only from the step that makes it. */
export function runSteps(cell: Cell, steps: Step[], from = 0): Pending {
  for (let index = from; index < steps.length; index++) {
    const step = steps[index]!;
    if (cell.stopped && !step.joined) break;
    const pending = runStep(cell, step);
    if (pending) return resume(pending, cell, steps, index + 1);
  }
  return undefined;
}

// Apart from the loop above, where a closure would cost every step an allocation.
function resume(pending: Promise<void>, cell: Cell, steps: Step[], from: number): Pending {
  return pending.then(() => (cell.run.controller?.signal.aborted ? undefined : runSteps(cell, steps, from)));
}

/** The chain's last word: a step that must hold for the final value, then the fallback if all is not well. */
function finish(cell: Cell): Pending {
  const {
    final,
    plan: { recovery },
  } = cell;
  if (final && !cell.stopped && (cell.blank || cell.value === false) && cell.links?.formed !== false) {
    cell.final = undefined;
    const pending = runStep(cell, final);
    if (pending) return pending.then(() => fallBack(cell));
  }
  return recovery && fallBack(cell);
}

function fallBack(cell: Cell): Pending {
  const {
    findings,
    plan: { recovery },
  } = cell;
  if (!recovery || !cell.stopped || !findings?.every(({ step }) => step)) return undefined;
  cell.stopped = false;
  return andThen(runSteps(cell, recovery), () => void (cell.stopped = true));
}

export function andThen(pending: Pending, next: () => Pending | void): Pending {
  return pending ? pending.then(next) : (next() ?? undefined);
}

/** Runs steps as a whole chain. */
export function runChain(cell: Cell, steps: Step[]): Pending {
  const pending = runSteps(cell, steps);
  return pending ? finishLater(pending, cell) : finish(cell);
}

function finishLater(pending: Promise<void>, cell: Cell): Pending {
  return pending.then(() => finish(cell));
}

/** Checks a field once, whoever asks first: its form, or a field that reads it. */
export function settle(cell: Cell): Pending {
  if (!cell.started) {
    cell.started = true;
    if (cell.plan.item) itemCells(cell);
    const pending = runChain(cell, cell.plan.steps);
    if (pending) track(cell, pending);
  }
  return cell.pending;
}

export function track(cell: Cell, pending: Promise<void>): Promise<void> {
  return (cell.pending = pending.then(() => (cell.pending = undefined)));
}
