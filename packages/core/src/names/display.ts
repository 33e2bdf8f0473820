import { baseName } from './extension.js';

const LONGEST_SHOWN = 100;

/** Control, line-break and direction characters, and halves of surrogate pairs. */
export const INVISIBLE: RegExp = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\ufeff]/gu;

/** Someone's text made fit for one line of a message, a log or a terminal. */
export function printable(text: string): string {
  const shown = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN - 21)}…${text.slice(-20)}` : text;
  return shown.replace(INVISIBLE, '\ufffd');
}

/** Stands in a message for a file that has no name. */
export const UNNAMED = 'The file';

/** How a message refers to a file. */
export function displayName(name: string | undefined): string {
  return printable(baseName(name ?? '')) || UNNAMED;
}
