import type { Standing } from './binding.ts';
import { hasFocus, later, ownerOf, unshadowed } from './dom.ts';
import { emit } from './events.ts';
import type { Host } from './host.ts';
import { judge, type Verdict } from './verdict.ts';

/** How long a submit waits for rules before the form works natively. */
const PATIENCE = 10_000;

/**
 * Stops invalid submits, lets valid ones pass untouched, and holds those that must wait. Returns a way to drop a held
 * one.
 */
export function guardSubmit(host: Host, standing: () => Standing, signal: AbortSignal): () => void {
  /** Numbers the submits, so that only the latest is resumed. */
  let turn = 0;
  /** Set during a resumed submit: its verdict, if it has one that may still be good. */
  let resumed: { verdict?: Verdict; natively?: boolean } | undefined;
  let givenUp: Promise<unknown> | undefined;

  function resume(form: HTMLFormElement, submitter: HTMLElement | null, mine: number, as: typeof resumed): void {
    const request = (): void => {
      if (mine !== turn || form !== standing().form) return;
      const button = submitter && ownerOf(submitter) === form ? submitter : null;
      // htmx posts the name and value of the button that last had the focus, whatever the event's submitter.
      if (button?.hasAttribute('name') && !hasFocus(button)) {
        button.dispatchEvent(new Event('focusin', { bubbles: true }));
      }
      resumed = as;
      unshadowed(form).requestSubmit(button);
      resumed = undefined;
    };
    // In a new task: Chromium silently drops a submit that is requested from a microtask of the first.
    later(request, 0, signal);
  }

  /** Whether the submit may go on now. */
  function admits({ form, binding, loading }: Standing, { submitter = null, cancelBubble }: SubmitEvent): boolean {
    const mine = ++turn;
    const again = (as: typeof resumed): void => resume(form!, submitter, mine, as);
    if (resumed?.natively || submitter?.hasAttribute('formnovalidate') || (loading ? loading === givenUp : !binding)) {
      return true;
    }
    if (loading) {
      const giveUp = (): void => {
        givenUp = loading;
        again({ natively: true });
      };
      const cancel = later(giveUp, PATIENCE, signal);
      void loading.then(cancel).then(() => again({}));
      return false;
    }
    const verdict = resumed?.verdict?.isCurrent()
      ? resumed.verdict
      : judge(binding!, { submitter, typingIsOver: !resumed });
    const {
      result: { ok, data, errors, warnings, raw },
      spots,
      pending,
    } = verdict;
    if (pending) {
      binding!.view.flush();
      // The verdict is acted on in the resumed submit, which checks again if the form was edited meanwhile.
      if (!cancelBubble) void pending.then((final) => again({ verdict: final }));
      return false;
    }
    // Another element in the same form may have stopped the submit and moved the focus already.
    binding!.present(ok ? [] : spots, true, !ok && !cancelBubble);
    if (!ok) emit(host, 'lazy-invalid', { errors });
    return ok && !cancelBubble && emit(host, 'lazy-submit', { data, formData: raw as FormData, warnings, submitter });
  }

  const root = host.getRootNode();
  // Ahead of every listener on the way to the form, such as those of htmx and Turbo.
  (root === document ? window : root).addEventListener(
    'submit',
    (event) => {
      const now = standing();
      if (event.target !== now.form || admits(now, event as SubmitEvent)) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true, signal },
  );
  return () => turn++;
}
