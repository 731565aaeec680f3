import type { Checker } from './checker.ts';
import { isPicked, posted, setAsUser } from './dom.ts';
import { holding } from './native.ts';
import type { Spot } from './spot.ts';
import type { Spots } from './spots.ts';

function isWritable({ text, controls: [control] }: Spot): boolean {
  if (text === undefined || !control || isPicked(control) || control.value === text) return false;
  // Chromium reports an international domain as punycode, which must not replace the readable one on screen.
  if (control.type === 'email' && /xn--/i.test(text)) return false;
  // A date or number input would throw away text that is not in its format.
  const copy = holding(control, text);
  return copy === control || copy.value === text;
}

/** Writes filtered text into the controls of spots that have just been checked. Returns whether it had any to write. */
export function writeBack(candidates: Spot[], spots: Spots, checker: Checker): boolean {
  const texts = new Map(candidates.filter(isWritable).map((spot) => [spot, spot.text!]));
  if (!texts.size) return false;
  // The server filters what is posted once more, so text that would change again stays as it was typed.
  texts.forEach((text, spot) => spots.supposed.set(spot.controls[0]!, text));
  const unstable = checker.filtersChange(texts.keys());
  spots.supposed.clear();
  for (const spot of unstable) texts.delete(spot);
  texts.forEach((text, spot) => {
    setAsUser(spot.controls[0]!, 'value', text);
    const { status } = spot;
    // Cleaning is no edit, and leaves a server's error standing.
    status.seen = posted(spot.controls);
    status.server?.values.set(spot.controls[0]!, status.seen);
  });
  return texts.size > 0;
}
