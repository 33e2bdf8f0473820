import { nodeProcess } from '../io/native.js';

const MAX_WARNINGS = 100;
const given = /* @__PURE__ */ new Set<string>();

/**
 * Reports a likely mistake that cannot be an error, because a working program may do the same on purpose. Each place
 * in the program is warned once, however many requests pass through it.
 */
export function warn(code: string, message: string): void {
  if (given.size >= MAX_WARNINGS) return;
  const warning = Object.assign(new Error(message), { name: 'FilevetWarning', code });
  const place = warning.stack ?? message;
  if (given.has(place)) return;
  given.add(place);
  const process = nodeProcess();
  if (process?.emitWarning) process.emitWarning(warning);
  else console.warn(`filevet: ${message}`);
}
