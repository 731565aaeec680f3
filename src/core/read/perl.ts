const POSIX: Record<string, string> = {
  alpha: 'A-Za-z',
  digit: '0-9',
  alnum: 'A-Za-z0-9',
  upper: 'A-Z',
  lower: 'a-z',
  space: '\\s',
  blank: ' \\t',
  word: '\\w',
  xdigit: '0-9A-Fa-f',
  punct: '!-/:-@[-`{-~',
  graph: '!-~',
  print: ' -~',
  cntrl: '\\0-\\x1f\\x7f',
  ascii: '\\0-\\x7f',
};
const ANCHORS: Record<string, string> = {
  A: '(?<![^])',
  z: '(?![^])',
  Z: '(?=\\n?(?![^]))',
  R: '(?:\\r\\n|[\\n\\v\\f\\r])',
};
const ESCAPE = String.raw`\\[pPxu]\{[^}]*\}|\\[pP]\w|\\[^]`;
const IN_CLASS = new RegExp(
  String.raw`\[:(\^?\w+):\]|${ESCAPE}|(?<=\\[dDsSwWh]|\\[pP](?:\w|\{[^}]*\})|:\])-|-(?=\\[dDsSwWhpP]|\[:)|\]`,
  'gu',
);
const TOKENS = new RegExp(
  String.raw`\\Q([^]*?)(?:\\E|$)|${ESCAPE}|(\[\^?)((?:\](?=[^[]*\]))?(?:\[:\^?\w+:\]|\\[^]|[^\\\]])*)\]|\(\?#[^)]*\)|\(\?P<|\(\?[a-z^-]+[:)]|\{\d+,?\d*\}|\{,\d+\}|[^]`,
  'gu',
);

const literal = (text: string): string => text.replace(/\W/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);

/** Perl names a script bare, and lets `Is` stand before any property. */
function property(letter: string, written: string): string {
  const name = written.replace(/^Is(?=[A-Z])/, '');
  try {
    return new RegExp(`\\${letter}{${name}}`, 'u').source;
  } catch {
    return `\\${letter}{Script=${name}}`;
  }
}

function escape(token: string, inClass: boolean): string {
  const letter = token[1]!;
  const rest = token.slice(2).replace(/[{}]/g, '');
  if (/\W|_/.test(letter)) return literal(token.slice(1));
  if (letter === 'h') return inClass ? '\\t\\p{Zs}' : '[\\t\\p{Zs}]';
  if (rest) return /p/i.test(letter) ? property(letter, rest) : `\\u{${rest}}`;
  return (!inClass && ANCHORS[letter]) || token;
}

function translate(source: string, spaced: boolean): string {
  let inComment = false;
  return source.replace(TOKENS, (token, quoted?: string, opening?: string, members?: string) => {
    if (inComment || (spaced && token === '#')) inComment = !token.includes('\n');
    if (inComment || (spaced && /^\s$/.test(token)) || token.startsWith('(?#')) return '';
    if (quoted !== undefined) return literal(quoted);
    if (opening) {
      const inner = members!.replace(IN_CLASS, (part, posix?: string) => {
        if (posix && !Object.hasOwn(POSIX, posix)) throw new Error(`${part} is not supported`);
        return posix ? POSIX[posix]! : part[0] === '\\' ? escape(part, true) : literal(part);
      });
      return `${opening}${inner}]`;
    }
    if (token[0] === '\\' && token[1]) return escape(token, false);
    if (token === '(?P<') return '(?<';
    // Some engines have these and some do not, and a verdict must not depend on the engine.
    if (token.startsWith('(?')) throw new Error(`${token} is not supported; put flags after the closing slash`);
    return /^[\]{}]$/.test(token) ? `\\${token}` : token.replace('{,', '{0,');
  });
}

/** Compiles a pattern that JavaScript does not read as it stands. Throws if it cannot be made to. */
export function compilePerl(written: string, body: string, given: string): RegExp {
  if (/^\/[^/]*$/.test(written)) {
    throw new Error(`the pattern ${written} has no closing slash; put it in single quotes`);
  }
  const [inline = '', more = ''] = /^\(\?([a-z]+)\)/.exec(body) ?? [];
  const flags = given + more;
  if (/[^aimsxu]/.test(flags)) throw new Error(`the flags of ${written} must be among a, i, m, s, x and u`);
  const translated = translate(body.slice(inline.length), flags.includes('x'));
  try {
    return new RegExp(translated, [...'ims'].filter((flag) => flags.includes(flag)).join('') + 'u');
  } catch (cause) {
    throw new Error(`the pattern ${written} cannot be used: ${(cause as Error).message.split(': ').pop()}`, { cause });
  }
}
