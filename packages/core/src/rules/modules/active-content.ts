import type { Issue } from '../../errors/issue.js';
import { oneOf } from '../../errors/options.js';
import type { ActiveContentKind, Finding } from '../../formats/facts.js';
import type { FileType } from '../../formats/file-type.js';
import { capabilityOf } from '../../formats/registry.js';
import type { Report } from '../../inspect/gather.js';
import { aType } from '../../messages/english.js';
import { refusal } from '../../messages/refusal.js';
import { printable } from '../../names/display.js';
import { POLICIES, type Policy, type Rule } from '../rule.js';
import type { TypeSet } from '../type-set.js';
import { at, because } from './integrity.js';

const KINDS: readonly ActiveContentKind[] = ['dde', 'remote-content', 'embedded-file', 'formula', 'nested-archive'];

/** Remote content is a link or an action, and the two are mended differently. */
const FOR_LINK = { effect: 'loads content from elsewhere', remedy: 'Break the link or embed the content' };
const FOR_ACTION = { effect: 'is not allowed', remedy: 'Remove the action' };

export interface ActiveContentSetting {
  /** Naming a macro-enabled type here admits its macros. */
  readonly inviting: TypeSet | undefined;
  /** What is refused beside scripts and macros. */
  readonly kinds: readonly ActiveContentKind[];
}

type Given = Policy | 'strict' | readonly ActiveContentKind[];

export const activeContentRule: Rule<'activeContent', Given, ActiveContentSetting | undefined> = {
  key: 'activeContent',
  compile(given, { allow }) {
    if (Array.isArray(given)) {
      return { inviting: undefined, kinds: given.map((kind) => oneOf(kind ?? null, KINDS, 'dde', 'activeContent')) };
    }
    const policy = oneOf(
      given as Policy | 'strict',
      [...POLICIES, 'strict'],
      allow ? 'refuse' : 'accept',
      'activeContent',
    );
    if (policy === 'accept') return undefined;
    // Saying 'refuse' outright wins over naming a macro-enabled type.
    return { inviting: given === undefined ? allow : undefined, kinds: policy === 'strict' ? KINDS : [] };
  },
  // Encryption is asked for so that a refusal can name it as the cause.
  wants: ({ kinds }) =>
    kinds.length > 0 ? { activeContent: true, activeKinds: kinds, encryption: true } : { activeContent: true },
  judge(report, setting, name) {
    return (
      judgeFindings(report, setting, name) ??
      (setting.kinds.length > 0 ? judgeUnseen(report, setting, name) : undefined)
    );
  },
};

function judgeFindings(
  { type, findings }: Report,
  { inviting, kinds }: ActiveContentSetting,
  name: string,
): Issue | undefined {
  const isFurther = (kind: Finding['kind']): kind is ActiveContentKind => kinds.includes(kind as ActiveContentKind);
  const found = findings.find(({ kind }) =>
    kind === 'macro'
      ? !(type.definition.macros && inviting?.names(type))
      : kind === 'script' || kind === 'external-entity' || isFurther(kind),
  );
  if (!found) return undefined;
  const key = isFurther(found.kind) ? (`ACTIVE_CONTENT.${found.kind}` as const) : 'ACTIVE_CONTENT';
  const advice = found.detail.endsWith('starts a program') ? FOR_ACTION : FOR_LINK;
  return refusal(key, { name, ...at(found.offset) }, { what: printable(found.detail), ...advice });
}

/** What could hold a kind that was asked for, and cannot be looked into, is refused. */
function judgeUnseen(report: Report, { kinds }: ActiveContentSetting, name: string): Issue | undefined {
  const { findings } = report;
  const type = report.container ?? report.type;
  const unread = findings.find(({ kind }) => kind === 'unreadable');
  const isUnsupported = unread ? unread.type !== undefined : lacksScanner(type, kinds);
  if (isUnsupported) {
    const instead = holdsFiles(type) ? 'a ZIP' : 'a PDF or a current Office file';
    return refusal('ACTIVE_CONTENT.unsupported', { name, detected: type.mime }, { type: aType(type), instead });
  }
  if (!unread) return undefined;
  if (findings.some(({ kind }) => kind === 'encrypted')) return refusal('ACTIVE_CONTENT.encrypted', { name });
  return refusal('ACTIVE_CONTENT.unknown', { name }, because(`it has ${printable(unread.detail)}`));
}

const holdsFiles = ({ category }: FileType): boolean => category === 'archive' || category === 'disk-image';

/** A PDF is left to the `pdf` rule. */
function lacksScanner(type: FileType, kinds: readonly ActiveContentKind[]): boolean {
  if (capabilityOf(type, 'scan') || capabilityOf(type, 'facts') === 'pdf') return false;
  if (holdsFiles(type)) return kinds.includes('nested-archive');
  return type.category === 'document' && kinds.some((kind) => kind !== 'formula' && kind !== 'nested-archive');
}
