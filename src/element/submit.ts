import type { Binding } from './binding.ts';
import { later, unshadowed } from './dom.ts';
import { emit } from './events.ts';
import type { Host } from './host.ts';
import { judge, type Verdict } from './verdict.ts';

/** How long a submit waits for rules before the form works natively. */
const PATIENCE = 10_000;

/** What the guard needs to know of the element, each time brought up to date. */
export interface Standing {
  form?: HTMLFormElement | null;
  binding?: Binding;
  /** Set while rules are on their way. */
  loading?: Promise<unknown>;
}

/** Stops invalid submits, lets valid ones pass untouched, and holds those that must wait. Returns a way to drop a held one. */
export function guardSubmit(host: Host, standing: () => Standing, signal: AbortSignal): () => void {
  /** Numbers the submits, so that only the latest is resumed. */
  let turn = 0;
  let resumed: Verdict | 'native' | undefined;
  let givenUp: Promise<unknown> | undefined;

  function resume(submitter: HTMLElement | null, mine: number, as?: typeof resumed): void {
    // In a new task: Chromium silently drops a submit that is requested from a microtask of the first.
    later(
      () => {
        const { form } = standing();
        if (mine !== turn || !form) return;
        resumed = as;
        try {
          unshadowed(form).requestSubmit((submitter as HTMLButtonElement | null)?.form === form ? submitter : null);
        } finally {
          resumed = undefined;
        }
      },
      0,
      signal,
    );
  }

  /** Whether the submit may go on now. */
  function admits({ binding, loading }: Standing, submitter: HTMLElement | null): boolean {
    const mine = ++turn;
    if (resumed === 'native' || submitter?.hasAttribute('formnovalidate')) return true;
    if (loading) {
      if (loading === givenUp) return true;
      const cancel = later(
        () => {
          givenUp = loading;
          resume(submitter, mine, 'native');
        },
        PATIENCE,
        signal,
      );
      void loading.then(() => {
        cancel();
        resume(submitter, mine);
      });
      return false;
    }
    if (!binding) return true;
    const verdict = resumed?.isCurrent() ? resumed : judge(binding, submitter, undefined, false);
    const {
      result: { ok, data, errors, warnings, raw },
      spots,
      pending,
    } = verdict;
    if (pending) {
      binding.view.flush();
      // The verdict is acted on in the resumed submit, which checks again if the form was edited meanwhile.
      void pending.then((final) => resume(submitter, mine, final));
      return false;
    }
    if (!ok) {
      binding.present(spots, true);
      emit(host, 'lazy-invalid', { errors });
      return false;
    }
    binding.present([], true, false);
    return emit(host, 'lazy-submit', { data, formData: raw as FormData, warnings, submitter });
  }

  const root = host.getRootNode();
  // Ahead of every listener on the way to the form, such as those of htmx and Turbo.
  (root === document ? window : root).addEventListener(
    'submit',
    (event) => {
      const now = standing();
      if (event.target !== now.form || admits(now, (event as SubmitEvent).submitter ?? null)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    { capture: true, signal },
  );
  return () => turn++;
}
