import { createContext, Script } from 'node:vm';
import { type AST, parseRegExpLiteral, visitRegExpAST } from '@eslint-community/regexpp';
import { joinAll } from '../pattern-keys.ts';

/** A text on which a pattern backtracks without end, and the repeated group that is to blame. */
export interface Stall {
  loop: string;
  start: string;
  piece: string;
  times: number;
  end: string;
}

/** Enough for exponential time to show, and too few for quadratic time. */
const TIMES = 50;
const PATIENCE_MS = 100;
const MAX_SAMPLES = 48;
const MAX_SAMPLE_LENGTH = 200;
const ALPHABET = [...'a0A _-.,é日жΩاא\n'];
const ENDS = ['!', '\n!', '\0', ''];

const MATCH = new Script('regexp.test(text)');

/** Goes by processor time, so that a busy machine raises no alarm. */
function timer(regexp: RegExp): (text: string) => boolean {
  const context = createContext({ regexp });
  return (text) => {
    context.text = text;
    const before = process.cpuUsage();
    for (let timeout = PATIENCE_MS; ; timeout *= 2) {
      try {
        MATCH.runInContext(context, { timeout });
        return false;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
        if (process.cpuUsage(before).user / 1000 > PATIENCE_MS * 2) return true;
      }
    }
  };
}

/** Gives a few texts that a part of the pattern matches, the shortest first. */
function sampler(pattern: AST.Pattern, flags: string): (node: AST.Node) => string[] {
  const letters = new Set(ALPHABET);
  const sets = new Map<string, RegExp>();
  const note = ({ raw, parent }: AST.Node): unknown =>
    parent!.type.startsWith('CharacterClass') || sets.set(raw, new RegExp(raw, flags));
  visitRegExpAST(pattern, {
    onCharacterEnter: (node) => letters.add(String.fromCodePoint(node.value)) && note(node),
    onCharacterClassEnter: note,
    onCharacterSetEnter: note,
  });
  // One letter does for all that the pattern cannot tell apart.
  const kindOf = (letter: string): string => [...sets.values()].map((set) => +set.test(letter)).join('');
  const distinct = [...new Map([...letters].reverse().map((letter) => [kindOf(letter), letter])).values()];
  distinct.sort((a, b) => [...letters].indexOf(a) - [...letters].indexOf(b));
  const few = (texts: string[]): string[] =>
    [...new Set(texts)]
      .filter(({ length }) => length <= MAX_SAMPLE_LENGTH)
      .sort((a, b) => a.length - b.length)
      .slice(0, MAX_SAMPLES);

  return function samples(node): string[] {
    if (node.type === 'Assertion' || node.type === 'Backreference') return [''];
    if (node.type === 'Alternative') {
      return node.elements.reduce((starts, each) => few(joinAll(starts, samples(each))), ['']);
    }
    if ('alternatives' in node) return few(node.alternatives.flatMap(samples));
    if (node.type !== 'Quantifier') return distinct.filter((letter) => sets.get(node.raw)!.test(letter));
    const counts = [node.min, Math.min(node.min + 1, node.max)].filter((count) => count <= MAX_SAMPLE_LENGTH);
    return few(samples(node.element).flatMap((text) => counts.map((count) => text.repeat(count))));
  };
}

/** What must match before a part of the pattern is reached. */
function leadOf(node: AST.Node): AST.Node[] {
  const { parent } = node;
  if (!parent) return [];
  const before = parent.type === 'Alternative' ? parent.elements.filter(({ end }) => end <= node.start) : [];
  return [...leadOf(parent), ...before];
}

/**
 * Tries each repeated group on texts made of its own matches. Only a run that does stall counts, since checks of a
 * pattern's shape either flag everyday patterns or miss overlapping alternatives.
 */
export function findStall(regexp: RegExp): Stall | undefined {
  const { pattern } = parseRegExpLiteral(regexp);
  const loops: AST.Quantifier[] = [];
  visitRegExpAST(pattern, {
    onQuantifierEnter: (node) => node.max > 3 && 'alternatives' in node.element && loops.push(node),
  });
  if (!loops.length) return undefined;
  const samples = sampler(pattern, regexp.flags);
  const stalls = timer(regexp);
  for (const loop of loops) {
    const start = leadOf(loop)
      .map((node) => samples(node)[0])
      .join('');
    for (const piece of samples(loop.element).filter(Boolean)) {
      const end = ENDS.find((each) => stalls(start + piece.repeat(TIMES) + each));
      if (end !== undefined) return { loop: loop.raw, start, piece, times: TIMES, end };
    }
  }
  return undefined;
}
