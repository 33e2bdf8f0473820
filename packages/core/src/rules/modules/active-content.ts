import { oneOf } from '../../errors/options.js';
import { refusal } from '../../messages/refusal.js';
import { printable } from '../../names/display.js';
import { POLICIES, type Policy, type Rule } from '../rule.js';
import type { TypeSet } from '../type-set.js';
import { at } from './integrity.js';

export interface ActiveContentSetting {
  /** Naming a macro-enabled type here admits its macros. */
  readonly inviting: TypeSet | undefined;
}

export const activeContentRule: Rule<'activeContent', Policy, ActiveContentSetting | undefined> = {
  key: 'activeContent',
  compile(given, { allow }) {
    if (oneOf(given, POLICIES, allow ? 'refuse' : 'accept', 'activeContent') === 'accept') return undefined;
    // Saying 'refuse' outright wins over naming a macro-enabled type.
    return { inviting: given === undefined ? allow : undefined };
  },
  wants: () => ({ activeContent: true }),
  judge({ type, findings }, { inviting }, name) {
    const found = findings.find(({ kind }) =>
      kind === 'macro'
        ? !(type.definition.macros && inviting?.names(type))
        : kind === 'script' || kind === 'external-entity',
    );
    return found && refusal('ACTIVE_CONTENT', { name, ...at(found.offset) }, { what: printable(found.detail) });
  },
};
