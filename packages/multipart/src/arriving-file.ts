import { createHash, type Hash } from 'node:crypto';
import { type Issue, UploadError, type Verdict, type VettedFile } from '@filevet/core';
import { oversize, type Plan, SCREEN_SIZE, screen, validateAs } from '@filevet/core/internal';
import { within } from './deadline.js';
import { publishFile } from './diagnostics.js';
import { serverFault } from './errors.js';
import type { BodyReader } from './request/body-reader.js';
import type { Settings } from './settings.js';
import type { IncomingFile } from './storage/engine.js';
import { DiskSpool, MemorySpool, type Spool } from './storage/spool.js';

/** One file on its way from the wire, through the spool, to a verdict. */
export class ArrivingFile {
  readonly spool: Spool;
  private size = 0;
  private readonly hash: Hash | undefined;
  private readonly claims: { readonly name: string; readonly field: string };

  constructor(
    private readonly incoming: IncomingFile,
    readonly plan: Plan,
    private readonly limit: number,
    private readonly settings: Settings,
  ) {
    this.spool = settings.storage ? new DiskSpool(settings.options.spoolDir) : new MemorySpool();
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

  async judge(reader: BodyReader): Promise<VettedFile> {
    const { incoming, plan } = this;
    const { content, fields } = await this.spool.finish().catch((error) => this.failToSpool(error));
    const started = performance.now();
    const own = Object.assign({}, incoming, fields, this.hash && { sha256: this.hash.digest('hex') });
    const claims = { name: incoming.originalname, field: incoming.fieldname, mimetype: incoming.mimetype, fields: own };
    let verdict: Verdict;
    try {
      const runsUserCode = plan.checks.length > 0 || plan.decoder !== undefined;
      verdict = await (runsUserCode
        ? this.withinTime(reader, (signal) => validateAs(content, claims, plan, signal))
        : validateAs(content, claims, plan, plan.integrity === 'deep' ? reader.signal : undefined));
    } catch (error) {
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

  /** The signal tells the user's code, and the reads under it, that the time is up or the client has gone. */
  private withinTime(reader: BodyReader, work: (signal: AbortSignal) => Promise<Verdict>): Promise<Verdict> {
    const aborter = new AbortController();
    return within(work(aborter.signal), { milliseconds: this.settings.timeouts.check, signal: reader.signal }).catch(
      (error) => {
        aborter.abort(error);
        throw error;
      },
    );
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
