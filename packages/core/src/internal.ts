// For the other filevet packages only. None of this is public API.
export type { IssueDetails } from './errors/issue.js';
export { issue, STATUS_OF } from './errors/issue.js';
export { amount, assertKnownKeys, oneOf, shown } from './errors/options.js';
export { formatSize } from './messages/english.js';
export { refusal, reworded, type SentenceKey, translated, withDetails } from './messages/refusal.js';
export { displayName, INVISIBLE, printable } from './names/display.js';
export { type Plan, planFor, planOf, plansIn, runsUserCode } from './rules/compile.js';
export { readDataUrl } from './rules/data-url.js';
export * from './rules/dto-support.js';
export { checkedMessages } from './rules/modules/messages.js';
export { fileRequired, notAFile } from './rules/presence.js';
export { RULE_KEYS } from './rules/rules.js';
export { oversize, plansLeft, SCREEN_SIZE, screen } from './rules/screen.js';
export { parseSize } from './rules/size.js';
export { attributed, validateAs, validateBytes } from './rules/validate.js';
export { isFileLike } from './rules/vetted-file.js';
export { applyTransforms } from './transform/apply.js';
export { transformsOf } from './transform/transform.js';
