import { unreadable } from './refusal.ts';

export type Decode = (bytes: Uint8Array) => string;

/** A browser fills a hidden input of this name with the encoding that it posts in. */
export const CHARSET_FIELD = '_charset_';

const lenient = new TextDecoder();

/** For looking at ASCII before the charset is known. */
export const peek: Decode = (bytes) => lenient.decode(bytes);

function refusingCharset<T>(work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw unreadable('charset', cause);
  }
}

/** Bytes that the charset does not allow are refused, since replacing them would store damaged text. */
export function decoderFor(charset: string | undefined): Decode {
  const decoder = refusingCharset(() => new TextDecoder(charset || 'utf-8', { fatal: true, ignoreBOM: true }));
  // Outside a stream, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign and curly quotes.
  const stream = decoder.encoding !== 'utf-8';
  return (bytes) => refusingCharset(() => decoder.decode(bytes, { stream }) + (stream ? decoder.decode() : ''));
}
