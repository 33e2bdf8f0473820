import { treeOf, withTypes } from '../detect/detector.js';
import type { TypeTree } from '../detect/tree.js';
import { STATUS_OF } from '../errors/issue.js';
import { assertKnownKeys, oneOf } from '../errors/options.js';
import { type Decoder, INTEGRITY_LEVELS, type IntegrityLevel } from '../inspect/inspector.js';
import { type ArchiveLimits, compileArchiveRules } from './archive.js';
import { compileImageRules, type ImageLimits } from './image.js';
import { type Check, type Messages, POLICIES, type Policy, RULE_KEYS, type Rules } from './rules.js';
import { parseSize } from './size.js';
import { TypeSet, typesIn } from './type-set.js';

/** Rules that have been checked and prepared, to use for any number of files. */
export interface CompiledRules {
  /** What they were made from. */
  readonly rules: Rules;
  /** In bytes; `Infinity` when there is no limit. */
  readonly maxSize: number;
}

/** Compiled rules from the inside, with every default filled in. */
export interface Plan extends CompiledRules {
  readonly tree: TypeTree;
  readonly allow: TypeSet | undefined;
  readonly forbid: TypeSet | undefined;
  readonly minSize: number;
  readonly extension: NonNullable<Rules['extension']>;
  readonly integrity: IntegrityLevel;
  readonly decoder: Decoder | undefined;
  readonly image: ImageLimits | undefined;
  readonly archive: ArchiveLimits | undefined;
  readonly activeContent: Policy;
  readonly encrypted: Policy;
  readonly trailingData: NonNullable<Rules['trailingData']>;
  readonly checks: readonly Check[];
  readonly messages: Messages;
}

const COMPILED: unique symbol = /* @__PURE__ */ Symbol.for('filevet.rules');

/**
 * Checks rules and prepares them. It throws a `TypeError` for a misspelt rule, type or size.
 * @example
 * const rules = compileRules(JSON.parse(savedByEditor));
 */
export function compileRules(rules: Rules | CompiledRules): CompiledRules {
  return planOf(rules);
}

export function planOf(given: Rules | CompiledRules): Plan {
  if ((given as { [COMPILED]?: true } | null)?.[COMPILED]) return given as Plan;
  const rules = given as Rules;
  assertKnownKeys(rules, RULE_KEYS, 'rule');
  const { allow, forbid, decoder, image, archive, checks = [], messages = {} } = rules;
  const tree = withTypes(treeOf(rules.detector), [allow, forbid, archive?.allow].flatMap(typesIn));
  const strict = allow !== undefined;
  const integrity = oneOf(rules.integrity, INTEGRITY_LEVELS, strict ? 'structure' : 'none', 'integrity');
  // Whatever unpacks or decodes a file needs the limits that bound that work.
  const bounded = strict || integrity === 'deep' || decoder !== undefined;

  const plan: Plan & { [COMPILED]: true } = {
    [COMPILED]: true,
    rules,
    tree,
    allow: strict ? new TypeSet(allow, 'allow', tree) : undefined,
    forbid: forbid === undefined ? undefined : new TypeSet(forbid, 'forbid', tree),
    maxSize: parseSize(rules.maxSize, Number.POSITIVE_INFINITY, 'maxSize'),
    minSize: parseSize(rules.minSize, strict ? 1 : 0, 'minSize'),
    extension: oneOf(rules.extension, ['fix', 'match', 'ignore'], 'fix', 'extension'),
    integrity,
    decoder,
    image: bounded || image !== undefined ? compileImageRules(image) : undefined,
    archive: bounded || archive !== undefined ? compileArchiveRules(archive, tree) : undefined,
    activeContent: oneOf(rules.activeContent, POLICIES, strict ? 'refuse' : 'accept', 'activeContent'),
    encrypted: oneOf(rules.encrypted, POLICIES, 'accept', 'encrypted'),
    trailingData: oneOf(
      rules.trailingData,
      [...POLICIES, 'refuse-payload'],
      strict ? 'refuse-payload' : 'accept',
      'trailingData',
    ),
    checks,
    messages,
  };
  assertUsable(plan);
  return plan;
}

function assertUsable({ minSize, maxSize, decoder, checks, messages }: Plan): void {
  if (minSize > maxSize) throw new TypeError('minSize is above maxSize, so no file could pass.');
  if (decoder !== undefined && typeof decoder?.decode !== 'function') {
    throw new TypeError('decoder is an object with a decode method, such as sharpDecoder() returns.');
  }
  if (!Array.isArray(checks) || checks.some((check) => typeof check !== 'function')) {
    throw new TypeError('checks is a list of functions.');
  }
  assertKnownKeys(messages, Object.keys(STATUS_OF), 'message code');
  if (Object.values(messages).some((message) => !['string', 'function', 'undefined'].includes(typeof message))) {
    throw new TypeError('Each of messages is a string or a function.');
  }
}
