import { checkAt, type Engine } from '../core/engine.ts';
import type { Plan } from '../core/plan/plan.ts';
import { begin } from '../core/intake.ts';
import { issueOf, resultOf } from '../core/result.ts';
import { RulesError } from '../core/rules-error.ts';
import { type Cell, type Finding, findingsOf } from '../core/run/cell.ts';
import type { Awaitable, Issue, Path, Validator } from '../core/types.ts';
import { isRecord } from '../core/values.ts';
import { fromFetch } from './body/fetch.ts';
import { unreadable } from './body/refusal.ts';
import { bracketName, keyOf } from './paths.ts';
import { receiveRequest, refusedResult, type RequestOptions, requireEngine } from './request.ts';
import { errorResponse, issuesResponse, NO_STORE } from './response.ts';

/** What the element asks to have checked. */
interface Question {
  path: Path;
  rule: string;
  form?: string;
}

const ENTRY = 'lazy-form:check';
const MAX_QUESTION = 4096;

const isSegment = (value: unknown): boolean =>
  typeof value === 'string' || (Number.isSafeInteger(value) && (value as number) >= 0);

/** Takes the question out of what was sent, which leaves the values. */
function takeQuestion(input: unknown): Question | undefined {
  if (!(input instanceof FormData || input instanceof URLSearchParams)) return undefined;
  const [text, second] = input.getAll(ENTRY);
  input.delete(ENTRY);
  if (typeof text !== 'string' || text.length > MAX_QUESTION || second !== undefined) return undefined;
  let question: unknown;
  try {
    question = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isRecord(question)) return undefined;
  const { path, rule } = question;
  const form = question.form || undefined;
  const isSound = Array.isArray(path) && path.every(isSegment) && typeof rule === 'string';
  return isSound && (form === undefined || typeof form === 'string') ? { path, rule, form } : undefined;
}

/** The plan of a form that the client names, which may be no form at all. */
function planNamed(engine: Engine, form: string): Plan | undefined {
  try {
    return engine.rules.plan(form);
  } catch (error) {
    if (error instanceof RulesError) return undefined;
    throw error;
  }
}

async function findingsAt(root: Cell, path: Path): Promise<Finding[]> {
  // An item's steps are its list's to run.
  let owner = path;
  while (owner.length && root.plan.at(owner.slice(0, -1))?.item) owner = owner.slice(0, -1);
  const cell = await checkAt(root, owner);
  await cell?.pending;
  const key = keyOf(path);
  return cell ? findingsOf(cell).filter((finding) => keyOf(finding.cell.path) === key) : [];
}

/**
 * Answers the element's checks of `Remote` steps. `options` may be a function of the request, so that `extra` can
 * hold the signed-in user.
 */
export function remoteHandler(
  validator: Validator<unknown>,
  options?: RequestOptions | ((request: Request) => Awaitable<RequestOptions | undefined>),
): (request: Request) => Promise<Response> {
  const engine = requireEngine(validator);
  return async (request) => {
    if (request.method !== 'POST') return new Response(null, { status: 405, headers: { ...NO_STORE, allow: 'POST' } });
    const given = typeof options === 'function' ? await options(request) : options;
    const { options: settings, input, refused } = await receiveRequest(engine, fromFetch(request), given);
    if (refused) return errorResponse(refused);

    const question = takeQuestion(input);
    // A handler that was given a form answers for no other.
    const form = given?.form === undefined ? question?.form : undefined;
    const plan = form === undefined ? engine.rules.plan(settings.form) : planNamed(engine, form);
    const isAsked = (spec?: { remote?: boolean; name: string }): boolean =>
      Boolean(spec?.remote) && spec!.name === question?.rule;
    if (!question || !plan?.root.at(question.path)?.specs.some(isAsked))
      return errorResponse(refusedResult(engine, settings, unreadable('check')));

    // With `bail`, a wrong item would keep those after it from being checked.
    const root = await begin(engine, plan, input, { ...settings, bail: false });
    if (root.stopped) return errorResponse(resultOf(root, input));
    const findings = await findingsAt(root, question.path);
    const crash = findings.find(({ code, step }) => code === 'CHECK_DIED' && !step);
    if (crash) {
      // The caller gets no result to find the cause in. A rule that gave up on an abandoned request is not at fault.
      if (!settings.signal?.aborted)
        console.error('lazy-form: the remote check of %j crashed', bracketName(question.path), crash.cause);
      return new Response(null, { status: 500, headers: NO_STORE });
    }
    const issues = (warning: boolean): Issue[] =>
      findings
        .filter((finding) => isAsked(finding.step?.spec) && Boolean(finding.warning) === warning)
        .map((finding) => issueOf(finding, engine.speaker(settings.locale)));
    return issuesResponse({ errors: issues(false), warnings: issues(true) }, 200);
  };
}
