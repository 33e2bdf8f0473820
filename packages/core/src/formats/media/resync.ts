import { findText } from '../../io/bytes.js';
import type { ByteWindow } from '../../io/window.js';

/** Where to look for a frame or a page after junk: at the next `sync` in the window, or where one could still begin. */
export function nextSyncAfter({ bytes, start }: ByteWindow, offset: number, sync: string): number {
  const next = findText(bytes, sync, offset - start + 1);
  return Math.max(offset + 1, start + (next === -1 ? bytes.length - sync.length + 1 : next));
}
