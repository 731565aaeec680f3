import type { Limits } from '../../core/types.ts';
import { decoderFor } from './charset.ts';
import { tooLarge, unreadable } from './refusal.ts';

/** `JSON.parse` would spend seconds building millions of values, only for the core to refuse them. */
function measure(text: string, { entries, depth }: Limits): void {
  let values = 1;
  let open = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += character === '\\' ? 1 : 0;
    else if (character === ',' && ++values > entries) throw tooLarge('entries', entries);
    else if ((character === '[' || character === '{') && open++ > depth) throw tooLarge('depth', depth);
    else if (character === ']' || character === '}') open--;
  }
}

export function parseJson(bytes: Uint8Array, charset: string | undefined, limits: Limits): unknown {
  const text = decoderFor(charset)(bytes).replace(/^\ufeff/, '');
  measure(text, limits);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw unreadable('syntax', cause);
  }
}
