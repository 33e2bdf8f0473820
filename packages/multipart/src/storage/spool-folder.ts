import { lstat, mkdir } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { removeStaleFiles } from './temporary-files.js';

/** Cleaners remove a folder that has lain unused, and anyone may then put something else in its place. */
const TRUSTED_FOR_MS = 1000;

const folders = new WeakMap<object, SpoolFolder>();

/** One for each `upload()`, because asking for the temporary folder takes a dozen system calls. */
export function spoolFolderOf(options: { readonly spoolDir?: string }): SpoolFolder {
  const folder = folders.get(options) ?? new SpoolFolder(options.spoolDir ?? tmpdir());
  folders.set(options, folder);
  return folder;
}

/** A folder for unfinished files that only this user can open. */
export class SpoolFolder {
  readonly path: string;
  private readonly user = process.getuid?.();
  private checking: Promise<void> | undefined = undefined;
  private checkedAt = 0;

  constructor(parent: string) {
    this.path = join(parent, `filevet-spool-${this.user ?? 'user'}`);
  }

  /** Makes the folder if need be. It rejects if something else is there. */
  ready(isInDoubt = false): Promise<void> {
    const now = performance.now();
    if (this.checking && !isInDoubt && now - this.checkedAt < TRUSTED_FOR_MS) return this.checking;
    this.checkedAt = now;
    this.checking = this.check();
    return this.checking;
  }

  private async check(): Promise<void> {
    const { path, user } = this;
    const stats = await lstat(path).catch(async () => {
      await mkdir(path, { recursive: true, mode: 0o700 });
      return lstat(path);
    });
    if (!stats.isDirectory() || (user !== undefined && stats.uid !== user))
      throw new Error(`${path} is not a folder of this user's own. Remove it, or set spoolDir.`);
    removeStaleFiles(path);
  }
}
