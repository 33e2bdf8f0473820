import type { Issue } from '../errors/issue.js';
import { type Messages, refusal, reworded } from '../messages/refusal.js';

export function fileRequired(field: string | undefined, messages: Messages = {}): Issue {
  return reworded(field ? refusal('FILE_REQUIRED.field', { field }) : refusal('FILE_REQUIRED'), messages);
}

export function notAFile(field: string | undefined, messages: Messages = {}): Issue {
  return reworded(field ? refusal('NOT_A_FILE.field', { field }) : refusal('NOT_A_FILE'), messages);
}
