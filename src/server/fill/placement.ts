import type { Field } from '../../core/plan/field.ts';
import type { Issue, Path } from '../../core/types.ts';
import type { Binding } from './bind.ts';
import type { Control } from './controls.ts';
import type { Slots } from './slots.ts';
import type { Element } from './tree.ts';

/** An issue, and where on the page it belongs. */
export interface Placed {
  issue: Issue;
  state: 'invalid' | 'warning';
  /** The issue's path; but the list's, for an item that has no control of its own. */
  path: Path;
  /** The controls that its value comes from. */
  controls: Control[];
  /** Those that are marked for it. A row or list is marked at its first control. */
  targets: Control[];
  /** Whether it is about several controls, or about a field that is made of others. */
  isGroup: boolean;
  slots: Element[];
}

export function place(issue: Issue, state: Placed['state'], binding: Binding, slots: Slots, root?: Field): Placed {
  const path = binding.shownPath(issue.path);
  const controls = binding.controlsAt(path);
  const borrows = Boolean(root?.at(path)?.sources);
  const isOwn = !borrows && controls.some((control) => binding.paths.get(control)!.length === path.length);
  const showable = controls.filter(({ kind }) => kind !== 'hidden');
  const targets = isOwn || borrows ? showable : showable.slice(0, 1);
  const isGroup = !isOwn || targets.length > 1;
  return { issue, state, path, controls, targets, isGroup, slots: slots.for(issue, controls, borrows) };
}

/** The messages of issues that show in one place. */
export const wordsOf = (all: Placed[]): string => [...new Set(all.map(({ issue }) => issue.message))].join(' ');
