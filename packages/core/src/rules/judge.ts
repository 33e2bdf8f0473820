import { typesCalled } from '../detect/lookup.js';
import type { Detection } from '../detect/walk.js';
import { type Issue, issue } from '../errors/issue.js';
import { Gzip, Tar, Zip } from '../formats/catalogue/index.js';
import type { FileType } from '../formats/file-type.js';
import { type Finding, type Integrity, isDamaged, isPayload } from '../inspect/facts.js';
import type { Report } from '../inspect/gather.js';
import {
  DEFAULT_MAX_ENTRIES,
  DEFAULT_MAX_PIXELS,
  DEFAULT_MAX_UNPACKED_SIZE,
  type Wants,
} from '../inspect/inspector.js';
import { printable } from '../names/display.js';
import { extensionOf } from '../names/extension.js';
import { judgeArchive, unpackBudget } from './archive.js';
import type { Plan } from './compile.js';
import { contradicts } from './extension.js';
import { judgeImage } from './image.js';
import { formatSize } from './size.js';
import { aType } from './wording.js';

export function judgeSize(size: number, { minSize, maxSize }: Plan, name: string): Issue | undefined {
  if (size > maxSize) return tooLarge(maxSize, name);
  if (size >= minSize) return undefined;
  if (size === 0) return issue('FILE_EMPTY', `${name} is empty.`);
  return issue('FILE_TOO_SMALL', `${name} is smaller than ${formatSize(minSize)}.`, { limit: minSize });
}

export function tooLarge(limit: number, name: string): Issue {
  return issue('LIMIT_FILE_SIZE', `${name} is larger than ${formatSize(limit)}.`, { limit });
}

export function admits({ allow, forbid }: Plan, type: FileType): boolean {
  return !forbid?.has(type) && (allow?.has(type) ?? true);
}

export function judgeType({ type, container }: Detection, plan: Plan, name: string): Issue | undefined {
  // A name may not get encrypted bytes past a rule that forbids what they are.
  const forbiddenContainer = container !== undefined && plan.forbid?.has(container);
  if (admits(plan, type) && !forbiddenContainer) return undefined;
  const { allow } = plan;
  const what = `${name} is ${aType(container ?? type)}${syntaxHint(type, plan, name)}`;
  if (!allow || allow.has(type)) {
    return issue('TYPE_NOT_ALLOWED', `${what}, which is not allowed here.`, { detected: type.mime });
  }
  const details = { detected: type.mime, allowed: allow.labels };
  return issue('TYPE_NOT_ALLOWED', `${what}. Allowed: ${allow.labels.join(', ')}.`, details);
}

/** Someone who sent broken JSON as a.json is not helped by hearing only that it is text. */
function syntaxHint(type: FileType, { allow, tree }: Plan, name: string): string {
  const meant =
    type.mime === 'text/plain'
      ? typesCalled(tree, extensionOf(name)).find(({ parent }) => parent?.is(type))
      : undefined;
  return meant && allow?.has(meant) ? `, and not valid ${meant.label}` : '';
}

export function judgeExtension({ type }: Detection, extension: string, plan: Plan, name: string): Issue | undefined {
  if (plan.extension !== 'match' || !contradicts(extension, type, plan.tree)) return undefined;
  const message = `${name} is ${aType(type)}, so its name should end in .${type.ext}.`;
  return issue('EXTENSION_MISMATCH', message, { detected: type.mime });
}

/** The facts that these rules need about a file. */
export function wantsOf(plan: Plan, type: FileType, size: number): Wants {
  const { image, archive } = plan;
  return {
    integrity: plan.integrity,
    image: image !== undefined,
    archive: archive !== undefined,
    media: false,
    sampledDuration: false,
    pdf: false,
    // The parts of a docx are not the user's entries.
    entryTypes: archive?.allow !== undefined && type.category === 'archive',
    activeContent: plan.activeContent === 'refuse',
    encryption: plan.encrypted === 'refuse',
    trailingData: plan.trailingData !== 'accept',
    maxPixels: image?.maxPixels ?? DEFAULT_MAX_PIXELS,
    maxEntries: archive?.maxEntries ?? DEFAULT_MAX_ENTRIES,
    maxUnpackedSize: archive ? unpackBudget(archive, size) : DEFAULT_MAX_UNPACKED_SIZE,
    tree: plan.tree,
  };
}

export function judgeFacts(report: Report, plan: Plan, name: string): Issue[] {
  const archiveIssue = report.archive && plan.archive && judgeArchive(report.archive, plan.archive, name);
  // The other facts of a damaged file are not to be trusted. A bomb is named as one, though it is malformed too.
  if (isDamaged(report.integrity) && refusesDamage(plan, report.type)) {
    return [archiveIssue?.code === 'ARCHIVE_LIMIT' ? archiveIssue : damageIssue(report.integrity, name)];
  }
  const issues = plan.image ? judgeImage(report, plan.image, name) : [];
  if (archiveIssue) issues.push(archiveIssue);
  for (const finding of report.findings) {
    const found = judgeFinding(finding, report.type, plan, name);
    if (found && !issues.some(({ code }) => code === found.code)) issues.push(found);
  }
  return issues;
}

/** An archive that cannot be read to its end cannot be shown to meet the rules that were given for it. */
function refusesDamage({ integrity, decoder, rules }: Plan, type: FileType): boolean {
  if (integrity !== 'none' || decoder) return true;
  return rules.archive !== undefined && [Zip, Tar, Gzip].some((archive) => type.is(archive));
}

function damageIssue({ status, reason = '', offset }: Integrity, name: string): Issue {
  const details = offset === undefined ? undefined : { offset };
  const why = reason && `: ${printable(reason)}`;
  return status === 'truncated'
    ? issue('FILE_TRUNCATED', `${name} is incomplete${why}. Upload the whole file again.`, details)
    : issue('FILE_CORRUPT', `${name} is damaged${why}. Save it again, or send another copy.`, details);
}

function judgeFinding(finding: Finding, type: FileType, plan: Plan, name: string): Issue | undefined {
  const details = finding.offset === undefined ? undefined : { offset: finding.offset };
  const detail = printable(finding.detail);
  if (finding.kind === 'encrypted') {
    if (plan.encrypted === 'accept') return undefined;
    return issue('FILE_ENCRYPTED', `${name} is encrypted. Save it without a password.`, details);
  }
  if (finding.kind === 'trailing-data') {
    const payload = isPayload(finding.type) && finding.type;
    if (plan.trailingData === 'accept' || (plan.trailingData === 'refuse-payload' && !payload)) return undefined;
    const what = payload ? aType(payload) : detail;
    return issue('TRAILING_DATA', `${name} has ${what} after its end. Save it again without that.`, details);
  }
  const invited = finding.kind === 'macro' && type.definition.macros && plan.allow?.names(type);
  // Saying 'refuse' outright wins over naming a macro-enabled type.
  if (plan.activeContent === 'accept' || (invited && plan.rules.activeContent === undefined)) return undefined;
  return issue('ACTIVE_CONTENT', `${name} contains ${detail}. Save it without active content.`, details);
}
