/** The number of single-character edits between two names. Swapping neighbours is one. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  let before = row;
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? before[j - 1]! + 1 : Infinity;
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j]), swapped));
    }
    [before, row] = [row, next];
  }
  return row[b.length]!;
}

/** What to add to an error about a name that is not among the known ones: the likely slip, or the nearest name. */
export function hintFor(name: string, known: Iterable<string>): string {
  if (/[‘’“”]/.test(name)) return '. Use straight quotes in place of the curly ones';
  if (/^[^:\s]+:[^:\s]/.test(name)) return '. Add a space after the colon';
  let nearest = '';
  let least = Math.min(name.length / 2, 3.5);
  for (const candidate of known) {
    const edits = distance(name.slice(0, 64).toLowerCase(), candidate.slice(0, 64).toLowerCase());
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest && `. Did you mean "${nearest}"?`;
}
