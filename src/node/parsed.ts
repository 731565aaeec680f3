import { openAsBlob } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import type { Limits } from '../core/types.ts';
import { isRecord } from '../core/values.ts';
import { parseHeader } from '../server/body/header.ts';
import { parserFor } from '../server/body/read.ts';
import { tooLarge } from '../server/body/refusal.ts';

/** An upload as multer describes it, or under the second name of each pair, express-fileupload. */
interface Upload {
  fieldname?: string;
  mimetype?: string;
  size: number;
  originalname?: string;
  name?: string;
  buffer?: Uint8Array<ArrayBuffer>;
  data?: Uint8Array<ArrayBuffer>;
  path?: string;
  tempFilePath?: string;
}

export interface ParsedRequest extends IncomingMessage {
  body?: unknown;
  file?: unknown;
  files?: unknown;
}

function uploadsOf({ file, files }: ParsedRequest): [string, Upload][] {
  const named = Object.entries({ '': file, ...(files as object) }) as [string, Upload | Upload[] | undefined][];
  return named.flatMap(([name, uploads = []]) =>
    [uploads].flat().map((upload): [string, Upload] => [upload.fieldname ?? name, upload]),
  );
}

async function fileOf(upload: Upload): Promise<File> {
  const path = upload.path || upload.tempFilePath;
  const content = upload.buffer ?? (path ? await openAsBlob(path) : upload.data);
  const file = new File(content ? [content] : [], upload.originalname ?? upload.name ?? '', { type: upload.mimetype });
  // Storage elsewhere leaves only a description, whose size must still count against `max_size`.
  return content ? file : Object.defineProperty(file, 'size', { value: upload.size });
}

/** Spells nested values as flat names again, so that an upload in a row joins the row's text. */
function flatten(entries: FormData, name: string, value: unknown, limits: Limits, depth = 1): void {
  if (depth > limits.depth) throw tooLarge('depth', limits.depth);
  if (typeof value !== 'object' || !value) return entries.append(name, String(value ?? ''));
  const parts = Object.entries(value);
  const isRepeated =
    Array.isArray(value) && value.length === parts.length && value.every((item) => typeof item === 'string');
  for (const [key, part] of parts) flatten(entries, `${name}[${isRepeated ? '' : key}]`, part, limits, depth + 1);
}

/** What a body parser left on a request, as input for a validator. */
export async function readParsed(request: ParsedRequest, limits: Limits): Promise<unknown> {
  const { body, headers } = request;
  const contentType = headers['content-type'];
  const type = parseHeader(contentType ?? '').value;
  if (body instanceof Uint8Array) return parserFor(contentType)(body as Uint8Array<ArrayBuffer>, limits);
  // A text parser has undone the charset, except in percent escapes.
  if (typeof body === 'string') return parserFor(type.endsWith('json') ? type : contentType)(Buffer.from(body), limits);
  if (type !== 'multipart/form-data' || !isRecord(body ?? {})) return body;
  const entries = new FormData();
  for (const [name, value] of Object.entries(body ?? {})) flatten(entries, name, value, limits);
  for (const [name, upload] of uploadsOf(request)) entries.append(name, await fileOf(upload));
  return entries;
}
