import type { Issue } from '../errors/issue.js';
import { warn } from '../errors/warning.js';
import { Images } from '../formats/groups.js';
import { bareReport, gather, type Report } from '../inspect/gather.js';
import { contentOf, type OpenFile, type OpenOptions, openFile } from '../inspect/open-file.js';
import { type Awaitable, andThen } from '../io/awaitable.js';
import type { Interrupt } from '../io/driver.js';
import { type Input, nameOf, pathOf, seekable, withContent } from '../io/sources/input.js';
import { MemorySource, type Source } from '../io/sources/source.js';
import { isBytes } from '../io/views.js';
import { reworded, withDetails } from '../messages/refusal.js';
import { displayName } from '../names/display.js';
import { type CompiledRules, type Plan, planFor, planOf } from './compile.js';
import { admit, judgeFacts, wantsOf } from './judge.js';
import { runChecks } from './modules/checks.js';
import { mergeRules, RULE_KEYS, type Rules } from './rules.js';
import { type Claims, type VettedFile, vettedFile } from './vetted-file.js';

const NO_RULES: Rules = {};

/** Options of `validate`. */
export interface ValidateOptions {
  /** The file's name. It is used if the input has no name. */
  readonly name?: string;
  /** Cancels the validation. */
  readonly signal?: AbortSignal;
}

/** The result of validating one file. */
export interface Verdict {
  /** Whether the file passed. */
  readonly ok: boolean;
  /** Information about the file. It is present even if the file was refused. */
  readonly file: VettedFile;
  /** The reasons why the file was refused. The list is empty if it passed. */
  readonly issues: readonly Issue[];
}

/**
 * Checks a file against rules. A refused file does not throw: the result lists its issues. It throws if the file cannot
 * be read or a rule is invalid.
 * @example
 * const { ok, file, issues } = await validate(bytes, { allow: [Docx] });
 */
export async function validate(
  input: Input,
  rules?: Rules | CompiledRules,
  options: ValidateOptions = {},
): Promise<Verdict> {
  // biome-ignore lint/complexity/noArguments: only their number tells undefined rules from none.
  const plan = planOfCall(rules, options, arguments.length);
  return validateAs(input, claimsOf(input, options.name), plan, options.signal);
}

/** The plan for a call of `validate`, with a warning if the rules that were meant do not reach it. */
export function planOfCall(
  rules: Rules | CompiledRules = NO_RULES,
  options: ValidateOptions,
  argumentCount: number,
): Plan {
  const misplaced = Object.keys(options).find((key) => RULE_KEYS.includes(key as keyof Rules));
  if (misplaced) {
    warn('FILEVET_RULES_IGNORED', `validate ignores ${misplaced} in its third argument. Rules go in the second.`);
  } else if (rules === NO_RULES && argumentCount === 2) {
    warn('FILEVET_RULES_IGNORED', 'The rules given to validate are undefined, so every file passes.');
  }
  return planOf(rules);
}

/**
 * Checks that a file is an image (not SVG) and that it passes the default checks and any rules that you add.
 * @example
 * if (await isValidImage(bytes)) keep(bytes);
 */
export async function isValidImage(input: Input, rules?: Rules): Promise<boolean> {
  const { ok, file } = await validate(input, mergeRules({ allow: Images }, rules));
  return ok && file.type.category === 'image';
}

export function validateAs(
  input: Input,
  claims: Claims,
  plan: Plan,
  signal?: AbortSignal,
  isUpload = false,
): Promise<Verdict> {
  return withContent(input, signal, async (content) =>
    verdictOn(await seekable(content, plan.maxSize, signal), claims, plan, {
      name: claims.name,
      path: pathOf(input),
      signal,
      isUpload,
    }),
  );
}

/** For an upload whose rules run none of the user's code. An `AbortSignal` would cost a small upload more than its checks do. */
export function validateBytes(bytes: Uint8Array, claims: Claims, plan: Plan, interrupt: Interrupt): Awaitable<Verdict> {
  return verdictOn(new MemorySource(bytes), claims, plan, { name: claims.name, interrupt, isUpload: true });
}

function verdictOn(source: Source, claims: Claims, plan: Plan, options: OpenOptions): Awaitable<Verdict> {
  return andThen(openFile(source, plan.tree, options), (opened) =>
    judge(opened, claims, planFor(plan, opened.detection.type)),
  );
}

export function claimsOf(input: unknown, name: string | undefined): Claims {
  const given = (isBytes(input) ? {} : (input ?? {})) as Record<string, unknown>;
  const text = (value: unknown): string => (typeof value === 'string' ? value : '');
  const isUpload = isBytes(given.buffer) || typeof given.originalname === 'string';
  return {
    name: name ?? nameOf(input) ?? '',
    field: text(given.fieldname),
    mimetype: text(given.declaredMimetype ?? given.mimetype ?? given.type),
    fields: isUpload ? given : undefined,
  };
}

/** An issue with the file and field that it belongs to, in the user's wording. */
export function attributed(found: Issue, { name, field }: Pick<Claims, 'name' | 'field'>, plan: Plan): Issue {
  return reworded(withDetails(found, { name: displayName(name), ...(field && { field }) }), plan.messages);
}

function withoutSanitized(report: Report, { sanitized }: Plan): Report {
  if (!sanitized?.some((type) => report.type.is(type))) return report;
  return { ...report, findings: report.findings.filter(({ kind }) => kind !== 'script' && kind !== 'remote-content') };
}

/** Cheap rules come first, and a file that fails one is not read further. */
function judge(opened: OpenFile, claims: Claims, plan: Plan): Awaitable<Verdict> {
  const { detection, source, subject } = opened;
  const detected = { detection, size: source.size, extension: subject.extension, name: displayName(claims.name) };
  const early = admit(detected, plan);
  if (early) return verdictOf(vettedFile(claims, bareReport(opened), plan.extension.policy), [early], claims, plan);

  return andThen(gather(opened, wantsOf(plan, detected), plan.decoder), (report) => {
    const file = vettedFile(claims, report, plan.extension.policy);
    const issues = judgeFacts(withoutSanitized(report, plan), plan, detected.name);
    if (issues.length > 0 || plan.checks.length === 0) return verdictOf(file, issues, claims, plan);
    return runChecks(plan.checks, file, contentOf(opened)).then((found) => verdictOf(file, found, claims, plan));
  });
}

function verdictOf(file: VettedFile, issues: readonly Issue[], claims: Claims, plan: Plan): Verdict {
  return { ok: issues.length === 0, file, issues: issues.map((found) => attributed(found, claims, plan)) };
}
