import type { Issue, VettedFile } from '@filevet/core';
import type { Plan } from '@filevet/core/internal';
import { refused, serverFault } from '../errors/errors.js';
import { Refusals } from '../errors/refusals.js';
import type { FieldPlan } from '../options/field-plan.js';
import type { FileTarget } from '../options/route.js';
import type { PartHead } from '../parsing/part-head.js';
import { NULL_SINK, type Sink } from '../parsing/sink.js';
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

  async begin(name: string, head: Omit<PartHead, 'name' | 'charset'>): Promise<Sink> {
    const { filename = '', encoding, mimetype } = head;
    const { limits, settings } = this.upload;
    this.countFile();
    const target = this.targetFor(name);
    const { field, fieldname } = target;
    // A file that may yet be skipped or collected does not count until it has passed.
    const countsAtOnce = field.onRefusal === 'stop';
    const counter = this.counterOf(target);
    if (countsAtOnce) counter.assertRoomFor(0);
    const incoming: IncomingFile = { fieldname, originalname: filename, encoding, mimetype };
    if (settings.options.fileFilter && !(await this.passesFilter(incoming))) return NULL_SINK;

    const plan = field.isFixed ? field.fixed : await this.planFor(target);
    if (settings.repeats && !this.account) await this.openAccount(settings.repeats, plan);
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
    const tooLarge = head.size ? receiver.refusalAt(head.size) : undefined;
    if (tooLarge) await refuse([tooLarge]);
    return {
      add(bytes) {
        if (isRefused) return undefined;
        // Whichever limit is met at an earlier byte wins.
        const fitting = countsAtOnce ? counter.room - receiver.size + 1 : bytes.length;
        const issue = receiver.add(bytes.length > fitting ? bytes.subarray(0, fitting) : bytes);
        if (issue) return refuse([issue]);
        if (countsAtOnce) counter.assertRoomFor(receiver.size);
        return receiver.drain();
      },
      end: async () => {
        if (isRefused) return;
        const { ok, file, issues, plan: own } = await receiver.judge();
        if (!ok) return refuse(issues);
        counter.add(file.size);
        this.accepted.push({ file, plan: own, field, spool });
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
