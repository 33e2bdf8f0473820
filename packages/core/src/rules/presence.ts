import { type Issue, issue } from '../errors/issue.js';
import { printable } from '../names/display.js';
import type { Messages } from './rules.js';
import { reworded } from './wording.js';

export function fileRequired(field: string | undefined, messages: Messages = {}): Issue {
  const message = field ? `Choose a file for "${printable(field)}".` : 'Choose a file.';
  return reworded(issue('FILE_REQUIRED', message, field ? { field } : {}), messages);
}

export function notAFile(field: string | undefined, messages: Messages = {}): Issue {
  const message = field ? `"${printable(field)}" must be an uploaded file.` : 'Expected an uploaded file.';
  return reworded(issue('NOT_A_FILE', message, field ? { field } : {}), messages);
}
