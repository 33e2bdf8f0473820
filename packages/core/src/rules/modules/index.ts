import type { Rule } from '../rule.js';
import { activeContentRule } from './active-content.js';
import { allowRule } from './allow.js';
import { archiveRule } from './archive.js';
import { charsetRule } from './charset.js';
import { checksRule } from './checks.js';
import { decoderRule } from './decoder.js';
import { encryptedRule } from './encrypted.js';
import { extensionRule } from './extension.js';
import { forbidRule } from './forbid.js';
import { imageRule } from './image.js';
import { integrityRule } from './integrity.js';
import { maxSizeRule } from './max-size.js';
import { mediaRule } from './media.js';
import { messagesRule } from './messages.js';
import { minSizeRule } from './min-size.js';
import { pdfRule } from './pdf.js';
import { tableRule } from './table.js';
import { trailingDataRule } from './trailing-data.js';

type Listed =
  | typeof maxSizeRule
  | typeof minSizeRule
  | typeof allowRule
  | typeof forbidRule
  | typeof extensionRule
  | typeof integrityRule
  | typeof decoderRule
  | typeof imageRule
  | typeof mediaRule
  | typeof pdfRule
  | typeof charsetRule
  | typeof archiveRule
  | typeof activeContentRule
  | typeof encryptedRule
  | typeof tableRule
  | typeof trailingDataRule
  | typeof checksRule
  | typeof messagesRule;

/** Every rule, in the order in which their refusals are given. */
const LIST: readonly Listed[] = [
  maxSizeRule,
  minSizeRule,
  allowRule,
  forbidRule,
  extensionRule,
  integrityRule,
  decoderRule,
  imageRule,
  mediaRule,
  pdfRule,
  charsetRule,
  archiveRule,
  activeContentRule,
  encryptedRule,
  tableRule,
  trailingDataRule,
  checksRule,
  messagesRule,
];

/** What each rule made of its value. */
export type Settings = { readonly [One in Listed as One['key']]: ReturnType<One['compile']> };

export type AnyRule = Rule<keyof Settings, unknown, unknown>;

export const RULES = LIST as readonly AnyRule[];
