import { createHash, randomUUID } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { lstat, opendir, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join, sep } from 'node:path';
import { warn } from '../errors/diagnostics.js';

const SWEEP_EVERY = 10 * 60 * 1000;
const STALE_AFTER = 6 * 60 * 60 * 1000;
const TEMPORARY_NAME = /^\.filevet-([\da-f]{8})-(\d+)-[\da-f-]{36}\.part$/;

const lastSweeps = new Map<string, number>();
let machine: string | undefined;

/** Stands for the processes whose ids this one can see. Containers may share a folder and a host name, but not ids. */
function machineTag(): string {
  machine ??= createHash('sha256').update(hostname()).update(pidNamespace()).digest('hex').slice(0, 8);
  return machine;
}

function pidNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}

/** A path for an unfinished file, whose name says which process owns it. */
export function temporaryPath(folder: string): string {
  return `${folder}${sep}.filevet-${machineTag()}-${process.pid}-${randomUUID()}.part`;
}

export function removeStaleFiles(folder: string): void {
  const now = Date.now();
  if (now - (lastSweeps.get(folder) ?? 0) <= SWEEP_EVERY) return;
  // A folder for each user would otherwise make this grow for ever.
  if (lastSweeps.size >= 1000) lastSweeps.clear();
  lastSweeps.set(folder, now);
  sweep(folder).catch(warn('sweep'));
}

/** Removes the unfinished files of processes that have died, and any that have lain for hours. */
async function sweep(folder: string): Promise<void> {
  for await (const { name } of await opendir(folder)) {
    const [, tag, pid] = TEMPORARY_NAME.exec(name) ?? [];
    if (!tag) continue;
    const path = join(folder, name);
    const changed = (await lstat(path).catch(() => undefined))?.mtimeMs ?? Date.now();
    if ((tag === machineTag() && !isRunning(Number(pid))) || Date.now() - changed > STALE_AFTER)
      await rm(path, { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 sends nothing; it only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
