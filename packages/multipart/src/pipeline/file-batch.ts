import type { Issue, VettedFile } from '@filevet/core';
import { type Awaitable, andThen, type Plan } from '@filevet/core/internal';
import { refused, serverFault } from '../errors/errors.js';
import { Refusals } from '../errors/refusals.js';
import type { FieldPlan } from '../options/field-plan.js';
import type { FileTarget } from '../options/route.js';
import type { PartHead } from '../parsing/part-head.js';
import { NULL_SINK, type Sink, type Step } from '../parsing/sink.js';
import { Account } from '../quota/account.js';
import type { QuotaPolicy } from '../quota/policy.js';
import type { IncomingFile } from '../storage/engine.js';
import { MemorySpool, type Spool } from '../storage/spool.js';
import { calledBack, withTimeout } from '../util/timeout.js';
import { FieldCounter } from './field-counter.js';
import { FileReceiver } from './file-receiver.js';
import type { UploadContext } from './upload-context.js';

/** A file that has passed. */
export interface AcceptedFile {
  readonly file: VettedFile;
  readonly plan: Plan;
  readonly field: FieldPlan;
  spool: Spool;
}

/** A file that may yet be skipped or collected does not count until it has passed. */
const countsAtOnce = ({ onRefusal }: FieldPlan): boolean => onRefusal === 'stop';

/** The files of one request: which may come, which have passed and which have not. */
export class FileBatch {
  accepted: AcceptedFile[] = [];
  readonly refusals = new Refusals();
  readonly spools: Spool[] = [];
  /** Of all files that have come, good or bad. */
  count = 0;
  /** The limit for the whole request, which a field that takes more raises. */
  totalLimit: number;
  /** Opened with the first file, where the upload counts duplicates or quotas. */
  account: Account | undefined = undefined;
  private readonly counters = new Map<string, FieldCounter>();

  constructor(private readonly upload: UploadContext) {
    this.totalLimit = upload.limits.totalSize(upload.limits.fieldSize);
  }

  begin(
    name: string,
    { filename = '', encoding, mimetype, size }: Omit<PartHead, 'name' | 'charset'>,
  ): Awaitable<Sink> {
    const { options, repeats } = this.upload.settings;
    this.countFile();
    const target = this.targetFor(name);
    const { field, fieldname } = target;
    if (countsAtOnce(field)) this.counterOf(target).assertRoomFor(0);
    const incoming: IncomingFile = { fieldname, originalname: filename, encoding, mimetype };
    const hasToAsk = options.fileFilter || !field.isFixed || (repeats && !this.account);
    const asking = hasToAsk ? this.ask(incoming, target) : field.fixed;
    return andThen(asking, (plan) => (plan ? this.sinkFor(incoming, target, plan, size) : NULL_SINK));
  }

  /** Asks the application's functions and counters about a file. Undefined if its filter leaves the file out. */
  private async ask(incoming: IncomingFile, target: FileTarget): Promise<Plan | undefined> {
    const { options, repeats } = this.upload.settings;
    if (options.fileFilter && !(await this.passesFilter(incoming))) return undefined;
    const plan = target.field.isFixed ? target.field.fixed : await this.planFor(target);
    if (repeats && !this.account) await this.openAccount(repeats, plan);
    return plan;
  }

  private sinkFor(incoming: IncomingFile, target: FileTarget, plan: Plan, statedSize?: number): Awaitable<Sink> {
    const { limits } = this.upload;
    const { field } = target;
    const counter = this.counterOf(target);
    const spool = this.newSpool();
    const receiver = new FileReceiver(incoming, plan, spool, this.upload);
    const fieldTotal = Number.isFinite(field.totalSize) ? field.totalSize : 0;
    this.totalLimit = Math.max(this.totalLimit, limits.totalSize(Math.max(receiver.limit, fieldTotal)));

    let isRefused = false;
    const refuse = (issues: readonly Issue[]): Promise<void> => {
      isRefused = true;
      this.refusals.note(field, incoming, issues);
      return spool.discard();
    };
    const tooLarge = statedSize ? receiver.refusalAt(statedSize) : undefined;
    if (tooLarge) return refuse([tooLarge]).then(() => NULL_SINK);
    return {
      add(bytes) {
        if (isRefused) return undefined;
        // Whichever limit is met at an earlier byte wins.
        const fitting = countsAtOnce(field) ? counter.room - receiver.size + 1 : bytes.length;
        const issue = receiver.add(bytes.length > fitting ? bytes.subarray(0, fitting) : bytes);
        if (issue) return refuse([issue]);
        if (countsAtOnce(field)) counter.assertRoomFor(receiver.size);
        return receiver.drain();
      },
      end: () => {
        if (isRefused) return undefined;
        return andThen(receiver.judge(), ({ ok, file, issues, plan: own }): Step => {
          if (!ok) return refuse(issues);
          counter.add(file.size);
          this.accepted.push({ file, plan: own, field, spool });
        });
      },
    };
  }

  countFile(): void {
    const limit = this.upload.limits.files;
    if (++this.count > limit) throw refused('LIMIT_FILE_COUNT', { limit });
  }

  targetFor(name: string): FileTarget {
    const target = this.upload.route.targetFor(name);
    if (!target) throw refused('LIMIT_UNEXPECTED_FILE', { field: name });
    return target;
  }

  newSpool(): Spool {
    const { storage, memory } = this.upload;
    const spool = storage?.newSpool() ?? new MemorySpool(memory);
    this.spools.push(spool);
    return spool;
  }

  /** Charges the files that `isDue` picks, and refuses those that the client has sent before. */
  async refuseDuplicates(account: Account, isDue: (field: FieldPlan) => boolean): Promise<void> {
    for (const one of this.accepted.filter(({ field }) => isDue(field))) {
      const issue = await account.chargeDuplicate(one);
      if (issue) await this.refuse(one, [issue]);
    }
  }

  /** Refuses a file that had passed its rules. It throws unless the field goes on to the next file. */
  async refuse(one: AcceptedFile, issues: readonly Issue[]): Promise<void> {
    this.refusals.note(one.field, one.file, issues);
    this.accepted = this.accepted.filter((other) => other !== one);
    await Promise.all([one.spool.discard(), this.account?.refund(one.file)]);
  }

  private counterOf(target: FileTarget): FieldCounter {
    const counter = this.counters.get(target.list) ?? new FieldCounter(target);
    this.counters.set(target.list, counter);
    return counter;
  }

  private planFor({ field, fieldname }: FileTarget): Promise<Plan> {
    return this.inTime(field.planFor(this.upload.adapter.context, fieldname)).catch((error) => {
      throw serverFault('CHECK_ERROR', error, fieldname);
    });
  }

  /** The filter's own errors pass on untouched, as under multer, where applications refuse files with them. */
  private passesFilter(file: IncomingFile): Promise<boolean | undefined> {
    const { settings, adapter } = this.upload;
    const answer = calledBack<boolean>((callback) => settings.options.fileFilter?.(adapter.request, file, callback));
    return this.inTime(answer).catch((error) => {
      throw error?.name === 'TimeoutError' ? serverFault('CHECK_ERROR', error, file.fieldname) : error;
    });
  }

  private async openAccount(policy: QuotaPolicy, plan: Plan): Promise<void> {
    this.account = new Account(policy, await this.inTime(policy.keyOf(this.upload.adapter)));
    await this.account.assertRoom(plan);
  }

  private inTime<Result>(work: Promise<Result>): Promise<Result> {
    const { settings, cancellation } = this.upload;
    return withTimeout(work, { milliseconds: settings.timeouts.check, cancellation });
  }
}
