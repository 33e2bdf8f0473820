import { spawnSync } from 'node:child_process';

/** `pnpm test` takes TypeScript 7, which is eight times as fast. Any other run takes TypeScript 5, so CI has both. */
const COMPILER =
  process.env.npm_lifecycle_event === 'test' ? 'test/node_modules/typescript7' : 'node_modules/typescript';

/** What the compiler prints for a project, and its exit code. */
export function typeCheck(project) {
  const { stdout, status } = spawnSync(process.execPath, [`${COMPILER}/bin/tsc`, '-p', project], { encoding: 'utf8' });
  return [stdout, status];
}
