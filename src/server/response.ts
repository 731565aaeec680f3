import type { Result } from '../core/types.ts';
import { own } from '../core/values.ts';

type Issues = Pick<Result, 'errors' | 'warnings'>;

const STATUS = { BAD_REQUEST: 400, LIMIT_EXCEEDED: 413 };

export const NO_STORE = { 'cache-control': 'no-store' };

export function issuesResponse({ errors, warnings }: Issues, status: number): Response {
  return Response.json({ errors, warnings }, { status, headers: NO_STORE });
}

/** A failed result as JSON for the element's `setErrors`: 422, or 400 or 413 if the body was refused. */
export function errorResponse(result: Issues): Response {
  const [first] = result.errors;
  return issuesResponse(result, (first?.path.length === 0 && own(STATUS, first.code)) || 422);
}
