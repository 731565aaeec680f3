import { extras } from '../extras.ts';

/** Whether text is spelt `/pattern/flags`. */
export function isSlashed(text: string): boolean {
  return /^\/.*\/[a-z]*$/s.test(text);
}

/** Compiles a pattern written for Perl or JavaScript, slashed or bare. Always in Unicode mode. */
export function compilePattern(written: string): RegExp {
  const end = written.lastIndexOf('/');
  const [body, flags] = isSlashed(written) ? [written.slice(1, end), written.slice(end + 1)] : [written, ''];
  try {
    // Inline flags are known to some engines only, and a lone slash is the start of a pattern that YAML cut short.
    if (/^[ims]*$/.test(flags) && !/\(\?[a-z^-]|^\/[^/]*$/.test(written)) return new RegExp(body, `${flags}u`);
  } catch {
    // Unicode mode refuses what Perl spells in its own way.
  }
  return extras!.compilePerl(written, body, flags);
}
