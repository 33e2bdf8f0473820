import type { Hash } from 'node:crypto';
import type { Issue, Verdict } from '@filevet/core';
import {
  type Awaitable,
  andFinally,
  attempt,
  isPending,
  oversize,
  type Plan,
  planFor,
  plansIn,
  plansLeft,
  runsUserCode,
  SCREEN_SIZE,
  screen,
  validateAs,
  validateBytes,
} from '@filevet/core/internal';
import { publishFile } from '../errors/diagnostics.js';
import { serverFault } from '../errors/errors.js';
import type { Step } from '../parsing/sink.js';
import type { IncomingFile } from '../storage/engine.js';
import type { Spool, Spooled } from '../storage/spool.js';
import { withTimeout } from '../util/timeout.js';
import type { UploadContext } from './upload-context.js';

/** `plan` is the one for the type that the file turned out to be. */
type Judged = Verdict & { readonly plan: Plan };

/** One file on its way from the wire, through the spool, to a verdict. */
export class FileReceiver {
  size = 0;
  /** The most that the file may have, by the types that it could still be. */
  limit = 0;
  /** The plan that `limit` comes from. */
  private largestPlan: Plan;
  private readonly hash: Hash | undefined;
  private readonly claims: { readonly name: string; readonly field: string };

  constructor(
    private readonly incoming: IncomingFile,
    private readonly plan: Plan,
    private readonly spool: Spool,
    private readonly upload: UploadContext,
  ) {
    this.hash = upload.newHash?.();
    this.claims = { name: incoming.originalname, field: incoming.fieldname };
    this.largestPlan = plan;
    this.limitTo(plansIn(plan));
  }

  /**
   * Gives the reason if the file can be refused already. The type is judged at one fixed byte and the size at another,
   * whichever chunks they fall in.
   */
  add(bytes: Buffer): Issue | undefined {
    const { plan, claims } = this;
    const before = this.size;
    this.size += bytes.length;
    this.spool.add(bytes);
    const looksAt = Math.min(SCREEN_SIZE, this.limit);
    if (before <= looksAt && this.size > looksAt) {
      const start = this.spool.start(looksAt);
      const wrongType = this.limit > SCREEN_SIZE ? screen(start, claims, plan) : undefined;
      if (wrongType) return this.refusedEarly(wrongType);
      this.limitTo(plansLeft(start, claims, plan));
    }
    this.hash?.update(bytes);
    return this.refusalAt(this.size);
  }

  /** The refusal of the file, were it this large. */
  refusalAt(size: number): Issue | undefined {
    return size > this.limit ? this.refusedEarly(oversize(this.limit, this.claims, this.largestPlan)) : undefined;
  }

  drain(): Step {
    return this.spool.drain()?.catch((error) => this.failToSpool(error));
  }

  judge(): Awaitable<Judged> {
    const isForUser = runsUserCode(this.plan);
    return attempt(
      () => this.spool.finish(isForUser),
      (spooled) => this.judgeSpooled(spooled, isForUser),
      (error) => this.failToSpool(error),
    );
  }

  private judgeSpooled(spooled: Spooled, isForUser: boolean): Awaitable<Judged> {
    const started = performance.now();
    return attempt(
      () =>
        andFinally(
          () => this.validate(spooled, isForUser),
          () => spooled.done?.(),
        ),
      (verdict) => this.conclude(verdict, started),
      (error) => {
        // The signal tells the inspection and the user's checks that the time is up.
        this.upload.cancellation.stop(error);
        throw serverFault('CHECK_ERROR', error, this.claims.field);
      },
    );
  }

  private validate({ content, fields }: Spooled, isForUser: boolean): Awaitable<Verdict> {
    const { incoming } = this;
    const { settings, cancellation } = this.upload;
    const own = Object.assign({}, incoming, fields, this.hash && { sha256: this.hash.digest('hex') });
    const claims = { name: incoming.originalname, field: incoming.fieldname, mimetype: incoming.mimetype, fields: own };
    const judging =
      Buffer.isBuffer(content) && !isForUser
        ? validateBytes(content, claims, this.plan, cancellation)
        : validateAs(content, claims, this.plan, cancellation.signal, true);
    return isPending(judging) ? withTimeout(judging, { milliseconds: settings.timeouts.check, cancellation }) : judging;
  }

  private conclude(verdict: Verdict, started: number): Judged {
    const { file } = verdict;
    const plan = planFor(this.plan, file.type);
    this.limitTo([plan]);
    const issues = verdict.ok && file.size > this.limit ? [oversize(this.limit, this.claims, plan)] : verdict.issues;
    const ok = issues.length === 0;
    publishFile({
      field: file.fieldname,
      ok,
      code: issues[0]?.code,
      mime: file.mimetype,
      size: file.size,
      duration: performance.now() - started,
    });
    return { ok, file, issues, plan };
  }

  private limitTo(plans: readonly Plan[]): void {
    if (plans.length === 0) return;
    const { limits, settings } = this.upload;
    this.largestPlan = plans.reduce((most, plan) => (limits.fileSize(plan) > limits.fileSize(most) ? plan : most));
    const limit = limits.fileSize(this.largestPlan);
    this.limit = settings.storage ? limit : Math.min(limit, limits.memory);
  }

  private refusedEarly(issue: Issue): Issue {
    publishFile({
      field: this.claims.field,
      ok: false,
      code: issue.code,
      mime: issue.detected,
      size: this.size,
      duration: 0,
    });
    return issue;
  }

  private failToSpool(error: unknown): never {
    throw serverFault('STORAGE_FAILED', error, this.claims.field);
  }
}
