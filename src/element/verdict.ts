import { splitName } from '../core/names.ts';
import { valueOf } from '../core/run/value.ts';
import type { Data, Result } from '../core/types.ts';
import type { Binding } from './binding.ts';
import { keyOf } from './slots.ts';
import type { Spot } from './spots.ts';

/** An element that holds the controls to check, or their names. */
export type Scope = Element | readonly string[];

export interface Verdict {
  result: Result;
  spots: Spot[];
  /** Whether the form is still as it was judged. */
  isCurrent(): boolean;
  /** Set while rules are pending. Gives the final verdict, or nothing if the form has changed since. */
  pending?: Promise<Verdict | undefined>;
}

function spotsIn({ spots: { root } }: Binding, scope: Scope | undefined): Spot[] {
  const all = root.all();
  if (!scope) return all;
  if (scope instanceof Element) {
    return all.filter(
      ({ members }) => members[0] && members.every((control) => Node.prototype.contains.call(scope, control)),
    );
  }
  return [
    ...new Set(
      scope.flatMap((name) => {
        const path = splitName(name);
        const named = all.filter(
          (spot) => keyOf(spot.path.map((segment, at) => (path[at] === '' ? '' : segment))) === keyOf(path),
        );
        return (named[0] ? named : [root.at(path)]).flatMap((spot) => spot.all());
      }),
    ),
  ];
}

/** An empty file input posts a new `File` each time. */
const fingerprint = (formData: FormData): string =>
  JSON.stringify(
    [...formData].map(([name, value]) => [name, typeof value === 'string' ? value : [value.name, value.size]]),
  );

/** Rereads the form, cleans its controls, and checks it, or the part in `scope`. With `waits`, an error does not end the wait. */
export function judge(
  binding: Binding,
  submitter: HTMLElement | null,
  scope: Scope | undefined,
  waits: boolean,
): Verdict {
  const { form, checker } = binding;
  const read = (): FormData => new FormData(form, submitter);
  const check = (): { formData: FormData; pending?: Promise<unknown>; data(): Data } => {
    const formData = read();
    if (scope) return { formData, pending: checker.check(spotsIn(binding, scope)), data: () => checker.data(formData) };
    const { root, pending } = checker.checkPost(formData);
    return { formData, pending, data: () => (valueOf(root) ?? {}) as Data };
  };
  binding.composing = false;
  let run = check();
  if (binding.writeBack(spotsIn(binding, scope))) run = check();
  binding.loaded.answers?.hurry();

  const { edits } = binding;
  const isCurrent = (): boolean => binding.edits === edits && fingerprint(read()) === fingerprint(run.formData);
  const conclude = (): Verdict => {
    const spots = spotsIn(binding, scope);
    return { spots, isCurrent, result: binding.conclude(spots, run.data(), run.formData) };
  };
  const verdict = conclude();
  if (waits || verdict.result.ok) {
    // An asynchronous filter has its say only at the end.
    verdict.pending = run.pending?.then(() =>
      isCurrent() && !binding.writeBack(verdict.spots) ? conclude() : undefined,
    );
  }
  return verdict;
}
