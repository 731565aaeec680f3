import type { Field, Form, Step } from '../plan/field.ts';
import type { AddIssue, Data, Path, RuleContext, ValidateOptions } from '../types.ts';
import { isBlank, isFile, isRecord } from '../values.ts';
import { Sent } from './submission.ts';

/** One check of one submission. */
export interface Run {
  options: ValidateOptions;
  /** The form's key. */
  name: string;
  lookUp(reader: Cell, name: string): unknown;
  /** Tells the element which fields depend on which. */
  onRead?(reader: Cell, target: Cell): void;
  controller?: AbortController;
  /** The first rule that returned a promise. */
  awaited?: string;
}

/** How a built-in wants its issue worded: the catalogue's `phrase` if that is not the code, and how places are shown. */
export interface Wording extends Data {
  phrase?: string;
}

/** An issue before it is worded. */
export interface Finding {
  cell: Cell;
  code: string;
  data?: Data;
  wording?: Wording;
  /** The step whose modifiers and message apply. An issue with none is never turned into a pass. */
  step?: Step;
  warning?: boolean;
  /** The rule's own words, shown as they are. */
  text?: string;
  cause?: unknown;
}

/** A `Form` step's cells, by the position of their fields. They are made when first needed. */
export interface Opened {
  form: Form;
  cells: Cell[];
  matched?: Map<string, Cell>;
}

/** One field in one run: its value so far and what was found. Rules get it as their context. */
export class Cell implements RuleContext {
  // Declared here and set in the constructor, which is quicker than class fields and runs for every field of every run.
  declare readonly run: Run;
  declare readonly plan: Field;
  declare readonly parent: Cell | undefined;
  declare readonly key: string | number;
  /** What was sent, with repeats resolved for a single value. */
  declare sent: unknown;
  /** For a form or list, read it through `valueOf`. */
  declare value: unknown;
  declare blank: boolean;
  /** The sent text after filters alone. */
  declare text: unknown;
  declare started: boolean;
  /** Whether the chain is over: it failed, or a fallback took its place. */
  declare stopped: boolean;
  /** Whether the current rule's later hooks are to run. */
  declare active: boolean;
  declare step: Step | undefined;
  /** A step that must hold for the final value too. */
  declare final: Step | undefined;
  declare findings: Finding[] | undefined;
  /** The cells below it whose findings count. */
  declare parts: Cell[] | undefined;
  declare pending: Promise<void> | undefined;
  declare links: Links | undefined;

  constructor(run: Run, plan: Field, parent: Cell | undefined, key: string | number, sent: unknown) {
    this.run = run;
    this.plan = plan;
    this.parent = parent;
    this.key = key;
    this.sent = this.value = this.text = undefined;
    this.blank = true;
    this.started = this.stopped = this.active = false;
    this.step = this.final = this.findings = this.parts = this.pending = this.links = undefined;
    if (sent !== undefined && !plan.sources) this.load(sent);
  }

  /** Takes what was sent in the shape that the plan expects, or else fails. */
  load(sent: unknown): void {
    const { shape, pick } = this.plan;
    if (shape === 'list') {
      this.sent = sent;
      return;
    }
    if (typeof sent === 'object' && sent !== null) {
      const values = sent instanceof Sent ? sent.posted : Array.isArray(sent) ? sent : undefined;
      const nested = sent instanceof Sent ? sent.children : isRecord(sent);
      const repeated = values && (values.length > 1 || !(sent instanceof Sent) || sent.listed);
      if (
        nested
          ? shape !== 'form' || values?.length
          : repeated && (!pick || values.some((value) => typeof value === 'object' && value))
      )
        return this.mismatch();
      if (nested) {
        this.sent = sent;
        return;
      }
      if (values) sent = repeated ? pick!(values) : values[0];
      if (sent === undefined) return;
    }
    let value = sent;
    if (typeof sent === 'string') value = sent.includes('\r') ? sent.replace(/\r\n?/g, '\n') : sent;
    else if (sent === null || (isFile(sent) && !sent.size && !sent.name)) value = '';
    else if (typeof sent === 'number' || typeof sent === 'boolean' || typeof sent === 'bigint') value = String(sent);
    else if (shape !== 'file' || !isFile(sent)) return this.mismatch();
    const blank = isBlank(value);
    if (shape === 'form') return blank ? undefined : this.mismatch();
    this.sent = sent;
    this.value = this.text = value;
    this.blank = blank;
  }

  mismatch(cause?: unknown): void {
    this.record({ cell: this, code: 'TYPE_ERROR', cause });
  }

  record(finding: Finding): void {
    (this.findings ??= []).push(finding);
    if (!finding.warning) this.stopped = true;
  }

  /** Adds an issue for the current step. Its default code is the rule's name. */
  fail(code?: string, data?: Data, wording?: Wording, warning = false, text?: string): void {
    const step = this.step!;
    code ??= codeOf(step.spec.name, warning);
    this.record({ cell: this, code, data, wording, step, warning: warning || step.spec.warning, text });
  }

  /** Whether the value is still the JSON number or boolean that was sent, read as text. */
  get literal(): boolean {
    return (
      typeof this.sent !== 'string' &&
      typeof this.sent !== 'object' &&
      this.sent !== undefined &&
      this.value === String(this.sent)
    );
  }

  get path(): (string | number)[] {
    if (!this.parent) return [];
    const { path } = this.parent;
    path.push(this.key);
    return path;
  }

  get field(): string {
    return fieldName(this.path, this.run);
  }

  get extra(): unknown {
    return this.run.options.extra;
  }

  get signal(): AbortSignal {
    return this.run.options.signal ?? (this.run.controller ??= new AbortController()).signal;
  }

  // Getters, so that a rule may destructure its context.
  get get(): RuleContext['get'] {
    return (name) => this.run.lookUp(this, name);
  }

  get addError(): AddIssue {
    return adder(this, false);
  }

  get addWarning(): AddIssue {
    return adder(this, true);
  }
}

/** What only forms, lists and cells that read others need. */
export interface Links {
  opened?: Opened[];
  /** Whether a `Form` step has made its value; `false` if one was skipped. */
  formed?: boolean;
  items?: Cell[];
  reads?: Set<Cell>;
  /** Its value when it first read another cell. */
  early?: unknown;
  /** What the current step must wait for before it runs again. */
  waiting?: Promise<void>;
}

export function linksOf(cell: Cell): Links {
  return (cell.links ??= {
    opened: undefined,
    formed: undefined,
    items: undefined,
    reads: undefined,
    early: undefined,
    waiting: undefined,
  });
}

export function fieldName(path: Path, run: Run): string {
  return path.length > 1 ? path.join('_') : String(path[0] ?? run.name);
}

function adder(cell: Cell, warning: boolean): AddIssue {
  return (code?: string | Data, data?: Data) =>
    typeof code === 'string'
      ? cell.fail(code, data, undefined, warning)
      : cell.fail(undefined, code ?? data, undefined, warning);
}

function codeOf(name: string, warning: boolean): string {
  return name.toUpperCase().replace(/[^\p{L}\p{N}]+/gu, '_') + (warning ? '_WARNING' : '_ERROR');
}

/** The findings of a cell and its parts, in the order of the form's fields. */
export function findingsOf(cell: Cell, found: Finding[] = []): Finding[] {
  if (cell.parts) for (const part of cell.parts) if (part.parts ?? part.findings) findingsOf(part, found);
  if (cell.findings) for (const finding of cell.findings) found.push(finding);
  return found;
}

export function hasError(cell: Cell): boolean {
  return findingsOf(cell).some((finding) => !finding.warning);
}
