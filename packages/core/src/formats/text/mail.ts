/** RFC 5322, section 3.6, and what servers add. */
const MAIL_FIELD =
  /^(?:from|to|cc|subject|date|sender|reply-to|message-id|in-reply-to|received|return-path|delivered-to|mime-version|content-type|dkim-signature)$/;
const MACHINE_FIELD = /^(?:message-id|received|return-path|delivered-to|mime-version|dkim-signature)$/;

/** The names of the header fields that a text opens with, lower case; empty unless every line up to a blank one fits. */
export function headerFields(text: string): string[] {
  const names: string[] = [];
  const lines = text.split(/\r\n|\r|\n/, 500);
  for (const [index, line] of lines.entries()) {
    if (line === '') break;
    const name = /^([!-9;-~]+):/.exec(line)?.[1];
    if (name) names.push(name.toLowerCase());
    // The last line of a sample may have been cut.
    else if (!(index > 0 && (/^[ \t]/.test(line) || index === lines.length - 1))) return [];
  }
  return names;
}

/** A memo has "From" and "Subject" too, so an address or a field that only software writes is needed as well. */
export function isMail(text: string): boolean {
  const fields = new Set(headerFields(text).filter((name) => MAIL_FIELD.test(name)));
  const hasAddress = /^(?:from|to):.{0,200}@/im.test(text);
  return fields.size >= 2 && (hasAddress || [...fields].some((name) => MACHINE_FIELD.test(name)));
}
