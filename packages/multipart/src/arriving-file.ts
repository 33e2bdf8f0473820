import { createHash, type Hash } from 'node:crypto';
import { type Issue, UploadError, type Verdict, type VettedFile } from '@filevet/core';
import { oversize, type Plan, SCREEN_SIZE, screen, validateAs } from '@filevet/core/internal';
import { within } from './deadline.js';
import { publishFile } from './diagnostics.js';
import { serverFault } from './errors.js';
import type { Settings } from './settings.js';
import type { IncomingFile } from './storage/engine.js';
import type { Spool } from './storage/spool.js';
import type { Watch } from './watch.js';

/** One file on its way from the wire, through the spool, to a verdict. */
export class ArrivingFile {
  private size = 0;
  private readonly hash: Hash | undefined;
  private readonly claims: { readonly name: string; readonly field: string };

  constructor(
    private readonly incoming: IncomingFile,
    readonly plan: Plan,
    private readonly limit: number,
    readonly spool: Spool,
    private readonly settings: Settings,
  ) {
    this.hash = settings.hashes ? createHash('sha256') : undefined;
    this.claims = { name: incoming.originalname, field: incoming.fieldname };
  }

  /** The type is judged at one fixed byte and the size at another, whichever chunks they fall in. */
  add(bytes: Buffer): Promise<void> | undefined {
    const before = this.size;
    this.size += bytes.length;
    this.spool.add(bytes);
    if (before <= SCREEN_SIZE && Math.min(this.size, this.limit) > SCREEN_SIZE) {
      const wrongType = screen(this.spool.start(SCREEN_SIZE), this.claims, this.plan);
      if (wrongType) this.refuseEarly(wrongType);
    }
    if (this.size > this.limit) this.refuseEarly(oversize(this.limit, this.claims, this.plan));
    this.hash?.update(bytes);
    return this.spool.drain()?.catch((error) => this.failToSpool(error));
  }

  async judge(watch: Watch): Promise<VettedFile> {
    const { incoming, plan } = this;
    const { content, fields } = await this.spool.finish().catch((error) => this.failToSpool(error));
    const started = performance.now();
    const own = Object.assign({}, incoming, fields, this.hash && { sha256: this.hash.digest('hex') });
    const claims = { name: incoming.originalname, field: incoming.fieldname, mimetype: incoming.mimetype, fields: own };
    let verdict: Verdict;
    try {
      const judging = validateAs(content, claims, plan, watch.signal);
      verdict = await within(judging, { milliseconds: this.settings.timeouts.check, watch });
    } catch (error) {
      // The signal tells the inspection and the user's checks that the time is up.
      watch.stop(error);
      throw serverFault('CHECK_ERROR', error, incoming.fieldname);
    }
    const { ok, file, issues } = verdict;
    publishFile({
      field: file.fieldname,
      ok,
      code: issues[0]?.code,
      mime: file.mimetype,
      size: file.size,
      duration: performance.now() - started,
    });
    if (!ok) throw new UploadError(issues);
    return file;
  }

  private refuseEarly(issue: Issue): never {
    publishFile({
      field: this.claims.field,
      ok: false,
      code: issue.code,
      mime: issue.detected,
      size: this.size,
      duration: 0,
    });
    throw new UploadError(issue);
  }

  private failToSpool(error: unknown): never {
    throw serverFault('STORAGE_FAILED', error, this.claims.field);
  }
}
