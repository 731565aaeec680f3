import { css, type PropertyDeclarations, type PropertyValues, ReactiveElement } from 'lit';
import { Outcome } from '../core/result.ts';
import type { CustomRules, Data, Issue, Message, Result, Validator } from '../core/types.ts';
import en from '../messages/en.ts';
import { Binding, type Standing } from './binding.ts';
import { type Control, isElement, nameOf, pageScripts, unshadowed } from './dom.ts';
import { emit } from './events.ts';
import { fill } from './fill.ts';
import type { Host } from './host.ts';
import { rootsOf } from './language.ts';
import { findMistakes } from './mistakes.ts';
import type { ServerErrors } from './server-errors.ts';
import { RuleSource } from './source.ts';
import type { Spots } from './spots.ts';
import { guardSubmit } from './submit.ts';
import { followTyping } from './typing.ts';
import { judge, type Scope, type Verdict } from './verdict.ts';
import { Watcher } from './watcher.ts';

/**
 * Checks the form inside or around it as it is filled in and when it is submitted.
 *
 * @slot message:NAME - Gets the messages of the field NAME, at any depth.
 * @slot summary - Gets a list of links to the errors after a blocked submit.
 */
export class LazyForm extends ReactiveElement implements Host {
  static override properties: PropertyDeclarations = {
    rules: {},
    customRules: { attribute: false },
    messages: { attribute: false },
    validateOn: { attribute: 'validate-on' },
    delay: { type: Number },
    writeBack: { attribute: 'write-back' },
    formKey: { attribute: 'form-key' },
    timeZone: { attribute: 'time-zone' },
    remote: {},
    invalidClass: { attribute: 'invalid-class' },
    validClass: { attribute: 'valid-class' },
    messageClass: { attribute: 'message-class' },
  };

  // Assigned by hand, one slot takes every child in document order, whatever its `slot` attribute says.
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  static override styles = css`
    :host(:not([hidden])) {
      display: block;
    }
    div {
      position: absolute;
      width: 1px;
      height: 1px;
      contain: strict;
      clip-path: inset(50%);
    }
  `;

  /** YAML or JSON text, or the URL of a `.yaml`, `.yml` or `.json` file. The property also takes an object or a validator. */
  declare rules?: string | object | Validator<unknown> | null;
  /** The page's own rules, by name. */
  declare customRules?: CustomRules;
  /** Messages by code. */
  declare messages?: Readonly<Record<string, Message>>;
  /** When an error first appears: as typing pauses (the default), on leaving the field, or on submit. */
  declare validateOn?: 'input' | 'blur' | 'submit' | null;
  /** How many milliseconds make a pause in typing; 400 by default. */
  declare delay?: number | null;
  /** `off` leaves the controls' text as it was typed. */
  declare writeBack?: 'on' | 'off' | null;
  /** The key whose `Form` is checked. */
  declare formKey?: string | null;
  /** The IANA zone in which `today` is read; UTC by default. */
  declare timeZone?: string | null;
  /** The URL that answers `Remote` steps. */
  declare remote?: string | null;
  /** Classes for a control with an error. */
  declare invalidClass?: string | null;
  /** Classes for a control that has passed. */
  declare validClass?: string | null;
  /** Classes for a slot with a message. */
  declare messageClass?: string | null;

  readonly #watcher = new Watcher(() => this.#sync());
  readonly #source = new RuleSource(this, (error) => this.#loaded(error));
  readonly #warned = new Set<string>();
  #connection: AbortController | undefined;
  #form: HTMLFormElement | null | undefined;
  #binding: Binding | undefined;
  /** The last binding's spots, so that messages survive a move. */
  #past: Spots | undefined;
  #dropSubmit: (() => void) | undefined;
  #ready!: Promise<boolean>;
  #settleReady: ((ready: boolean) => void) | undefined;

  constructor() {
    super();
    this.#renewReady();
  }

  /** `true` once the rules are loaded and the form is bound, `false` after `lazy-error`. Renewed when the rules change. */
  get ready(): Promise<boolean> {
    this.#sync();
    return this.#ready;
  }

  /** The cleaned data now. */
  get data(): Data {
    const binding = this.#sync();
    return binding?.checker.data(new FormData(binding.form)) ?? {};
  }

  /** Shows the errors of the form, or of the controls in an element or with some names. Never posts. */
  async validate(scope?: Scope): Promise<Result> {
    for (;;) {
      const binding = this.#sync();
      if (this.#source.loading) await this.#source.loading;
      else if (!binding) return this.#validateNatively(scope);
      else {
        let verdict: Verdict | undefined = judge(binding, { scope, thorough: true });
        binding.view.flush();
        if (verdict.pending) verdict = await verdict.pending;
        if (!verdict) continue;
        binding.present(verdict.spots, false);
        return verdict.result;
      }
    }
  }

  /** Sets the controls from data, with numbers and dates in each field's declared format. */
  fill(data: Data): void {
    this.#whenBound((binding) => {
      fill(binding.spots.root, data);
      binding.refresh();
    });
  }

  /** Shows a server's errors. Each stays until its value changes, and none blocks a resend. */
  setErrors(errors: ServerErrors): void {
    this.#whenBound((binding) => binding.setErrors(errors));
  }

  /** Clears messages and state. */
  reset(): void {
    this.#dropSubmit?.();
    this.#sync()?.reset();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    const slot = this.renderRoot.querySelector('slot')!;
    const project = (): void =>
      slot.assign(
        ...([...this.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE || isElement(node)) as Element[]),
      );
    const children = new MutationObserver(project);
    const language = new MutationObserver(() => this.#sync(true));
    project();
    children.observe(this, { childList: true });
    for (const root of rootsOf(this)) language.observe(root, { subtree: true, attributeFilter: ['lang'] });
    signal.addEventListener('abort', () => [children, language].forEach((observer) => observer.disconnect()));
    const standing = (changed?: boolean): Standing => {
      if (changed) this.#watcher.stale = true;
      return { binding: this.#sync(), form: this.#form, loading: this.#source.loading };
    };
    followTyping(this, standing, signal);
    this.#dropSubmit = guardSubmit(this, standing, signal);
    this.#watcher.stale = true;
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#connection = undefined;
    this.#source.stop();
    this.#unbind();
    this.#watcher.watch([]);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const announcer = document.createElement('div');
    announcer.setAttribute('aria-live', 'polite');
    root.append(document.createElement('slot'), announcer);
    return root;
  }

  protected override updated(changed: PropertyValues): void {
    if ([...changed.keys()].some((name) => String(name).endsWith('Class'))) this.#watcher.stale = true;
    this.#sync(true);
  }

  /** Brings the rules and the binding in step with the page, if anything has changed. Events may come before observers do. */
  #sync(changed = this.isUpdatePending): Binding | undefined {
    const watcher = this.#watcher;
    const stale = watcher.poll() || this.#binding?.outdated;
    if (!this.#connection || !(stale || changed)) return this.#binding;
    watcher.stale = false;
    if (this.#source.update()) this.#renewReady();
    const { loaded, loading } = this.#source;
    const form = (this.#form = this.querySelector('form') ?? this.closest('form'));
    if (form !== this.#binding?.form || !loaded) this.#unbind();
    if (!form || !loaded) watcher.watch([this]);
    else if (!this.#binding) (this.#binding = new Binding(this, form, watcher)).index(loaded, this.#past);
    else if (stale || loaded !== this.#binding.loaded) this.#binding.index(loaded);
    if (this.#binding && !loading && this.#settleReady) {
      this.#endReady(true);
      void pageScripts(this.#connection.signal).then(() => this.#warn());
      emit(this, 'lazy-ready', null);
    }
    return this.#binding;
  }

  #loaded(error: Error | undefined): void {
    this.#sync(true);
    if (!error || this.#source.loading) return;
    console.error(`lazy-form: ${error.message}`);
    this.#endReady(false);
    emit(this, 'lazy-error', { error });
  }

  #unbind(): void {
    this.#past = this.#binding?.spots ?? this.#past;
    this.#binding?.release();
    this.#binding = undefined;
  }

  #renewReady(): void {
    if (!this.#settleReady) this.#ready = new Promise((resolve) => (this.#settleReady = resolve));
  }

  #endReady(ready: boolean): void {
    this.#settleReady?.(ready);
    this.#settleReady = undefined;
  }

  #whenBound(work: (binding: Binding) => void): void {
    const binding = this.#sync();
    if (binding) work(binding);
    else if (this.#settleReady) void this.#ready.then(() => this.#whenBound(work));
  }

  #warn(): void {
    const binding = this.#sync();
    const isNamed = (name: string): boolean =>
      unshadowed(binding!.form).querySelector(`[name="${CSS.escape(name)}"]`) !== null;
    for (const mistake of binding ? findMistakes(binding.spots.root, isNamed) : []) {
      if (!this.#warned.has(mistake)) console.warn(`lazy-form: ${mistake}`);
      this.#warned.add(mistake);
    }
  }

  /** With no rules in force, the browser's own constraints are all there is. */
  #validateNatively(scope: Scope | undefined): Result {
    const inScope = (control: Control): boolean =>
      !scope || (isElement(scope) ? scope.contains(control) : [scope].flat().includes(nameOf(control)));
    const controls = [...(this.#form ? unshadowed(this.#form).elements : [])] as Control[];
    const failed = controls.find((control) => inScope(control) && control.reportValidity?.() === false);
    const path = failed ? [nameOf(failed)] : [];
    // A form that has left the page was not checked, and must not pass for valid.
    const [code, message] = this.isConnected
      ? ['NATIVE_ERROR', failed?.validationMessage]
      : ['CHECK_DIED', en.CHECK_DIED];
    const errors: Issue[] = message === undefined ? [] : [{ code, field: path.join(), path, data: {}, message }];
    return new Outcome({}, errors, [], undefined) as Result;
  }
}
