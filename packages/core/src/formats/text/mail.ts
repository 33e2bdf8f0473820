import { COST, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';

/** RFC 5322, section 3.6, and what servers add. */
const MAIL_FIELD =
  /^(?:from|to|cc|subject|date|sender|reply-to|message-id|in-reply-to|received|return-path|delivered-to|mime-version|content-type|dkim-signature)$/;
const MACHINE_FIELD = /^(?:message-id|received|return-path|delivered-to|mime-version|dkim-signature)$/;

/** Old mail may have a space before the colon. */
const FIELD_NAME = /^([!-9;-~]+) ?:/;
const MAX_HEADER_LINES = 500;

/** RFC 4155: the line that a mailbox puts before each message. Some programs quote it, or leave out the time. */
const ENVELOPE = /^>?From \S.*(?:\r\n|\r|\n)/;
const DATED_ENVELOPE = /^From \S+ .{0,200}\d\d:\d\d/;
const NEXT_MESSAGE = /\nFrom \S{1,200}(?: .{0,99}\d\d:\d\d.{0,99})?\r?\n[!-9;-~]{1,99}:/;
const LONGEST_MESSAGE_START = 1024;

/** The header that a text opens with, after any envelope line. */
export interface MailHeader {
  /** Lower case. */
  readonly fields: readonly string[];
  /** Lines that are neither a field nor its continuation, as where a mailer folded one badly. */
  readonly strays: number;
}

function readMailHeader(text: string): MailHeader {
  const fields: string[] = [];
  let strays = 0;
  const message = text.replace(ENVELOPE, '');
  const lines = FIELD_NAME.test(message) ? message.split(/\r\n|\r|\n/, MAX_HEADER_LINES) : [];
  for (const [index, line] of lines.entries()) {
    const name = FIELD_NAME.exec(line)?.[1];
    if (name) fields.push(name.toLowerCase());
    else if (line === '') break;
    // The last line of a sample may have been cut.
    else if (!/^[ \t]/.test(line) && index < lines.length - 1) strays++;
  }
  return { fields, strays };
}

/** A memo has "From" and "Subject" too, so an address or a field that only software writes is needed as well. */
export function isMail(text: string): boolean {
  const { fields, strays } = readMailHeader(text);
  const known = [...new Set(fields)].filter((name) => MAIL_FIELD.test(name));
  if (known.length < 2 || strays >= fields.length) return false;
  return known.some((name) => MACHINE_FIELD.test(name)) || (strays === 0 && /^(?:from|to):.{0,200}@/im.test(text));
}

/** What a name needs to make a text an e-mail: a clean header, or one with more fields than strays and two of mail's. */
export function mayBeMail(text: string): boolean {
  const { fields, strays } = readMailHeader(text);
  if (strays === 0) return fields.length > 0;
  return strays < fields.length && fields.filter((name) => MAIL_FIELD.test(name)).length >= 2;
}

export const hasDatedEnvelope = (text: string): boolean => DATED_ENVELOPE.test(text);

/** Whether another message follows the first, anywhere in a mailbox. */
export function* hasSecondMessage(): Parser<boolean> {
  for (let offset = 0; ; offset += PIECE) {
    const bytes = yield { offset, length: PIECE + LONGEST_MESSAGE_START };
    spend(COST.scannedByte * bytes.length);
    if (NEXT_MESSAGE.test(latin1(bytes))) return true;
    if (bytes.length < PIECE + LONGEST_MESSAGE_START) return false;
  }
}
