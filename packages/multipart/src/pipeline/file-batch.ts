import type { Issue, VettedFile } from '@filevet/core';
import type { Plan } from '@filevet/core/internal';
import { refused, serverFault } from '../errors/errors.js';
import { Refusals } from '../errors/refusals.js';
import type { FieldPlan } from '../options/field-plan.js';
import type { Slot } from '../options/route.js';
import type { PartHead } from '../parsing/part-head.js';
import { NOWHERE, type Sink } from '../parsing/sink.js';
import { Account } from '../quota/account.js';
import type { RepeatGuard } from '../quota/policy.js';
import type { IncomingFile } from '../storage/engine.js';
import { MemorySpool, type Spool } from '../storage/spool.js';
import { calledBack, within } from '../util/timeout.js';
import { Tally } from './field-counter.js';
import { ArrivingFile } from './file-receiver.js';
import type { Visit } from './upload-context.js';

/** A file that has passed. */
export interface Judged {
  readonly file: VettedFile;
  readonly plan: Plan;
  readonly field: FieldPlan;
  spool: Spool;
}

/** The files of one request: which may come, which have passed and which have not. */
export class Batch {
  judged: Judged[] = [];
  readonly refusals = new Refusals();
  readonly spools: Spool[] = [];
  /** Of all files that have come, good or bad. */
  count = 0;
  /** The limit for the whole request, which a field that takes more raises. */
  totalLimit: number;
  /** Opened with the first file, where the upload counts duplicates or quotas. */
  account: Account | undefined = undefined;
  private readonly tallies = new Map<string, Tally>();

  constructor(private readonly visit: Visit) {
    this.totalLimit = visit.limits.totalSize(visit.limits.fieldSize);
  }

  async begin(name: string, head: Omit<PartHead, 'name' | 'charset'>): Promise<Sink> {
    const { filename = '', encoding, mimetype } = head;
    const { limits, settings } = this.visit;
    this.countFile();
    const slot = this.slotFor(name);
    const { field, fieldname } = slot;
    // A file that may yet be skipped or collected does not count until it has passed.
    const countsAtOnce = field.onRefusal === 'stop';
    const tally = this.tallyOf(slot);
    if (countsAtOnce) tally.assertRoomFor(0);
    const incoming: IncomingFile = { fieldname, originalname: filename, encoding, mimetype };
    if (settings.options.fileFilter && !(await this.passesFilter(incoming))) return NOWHERE;

    const plan = field.isFixed ? field.fixed : await this.planFor(slot);
    if (settings.repeats && !this.account) await this.openAccount(settings.repeats, plan);
    const spool = this.newSpool();
    const arriving = new ArrivingFile(incoming, plan, spool, this.visit);
    const fieldTotal = Number.isFinite(field.totalSize) ? field.totalSize : 0;
    this.totalLimit = Math.max(this.totalLimit, limits.totalSize(Math.max(arriving.limit, fieldTotal)));

    let isRefused = false;
    const refuse = (issues: readonly Issue[]): Promise<void> => {
      isRefused = true;
      this.refusals.note(field, incoming, issues);
      return spool.discard();
    };
    const tooLarge = head.size ? arriving.refusalAt(head.size) : undefined;
    if (tooLarge) await refuse([tooLarge]);
    return {
      add(bytes) {
        if (isRefused) return undefined;
        // Whichever limit is met at an earlier byte wins.
        const fitting = countsAtOnce ? tally.room - arriving.size + 1 : bytes.length;
        const issue = arriving.add(bytes.length > fitting ? bytes.subarray(0, fitting) : bytes);
        if (issue) return refuse([issue]);
        if (countsAtOnce) tally.assertRoomFor(arriving.size);
        return arriving.drain();
      },
      end: async () => {
        if (isRefused) return;
        const { ok, file, issues, plan: own } = await arriving.judge();
        if (!ok) return refuse(issues);
        tally.add(file.size);
        this.judged.push({ file, plan: own, field, spool });
      },
    };
  }

  countFile(): void {
    const limit = this.visit.limits.files;
    if (++this.count > limit) throw refused('LIMIT_FILE_COUNT', { limit });
  }

  slotFor(name: string): Slot {
    const slot = this.visit.route.slotFor(name);
    if (!slot) throw refused('LIMIT_UNEXPECTED_FILE', { field: name });
    return slot;
  }

  newSpool(): Spool {
    const { storing, holding } = this.visit;
    const spool = storing?.newSpool() ?? new MemorySpool(holding);
    this.spools.push(spool);
    return spool;
  }

  /** Charges the files that `isDue` picks, and refuses those that the client has sent before. */
  async refuseDuplicates(account: Account, isDue: (field: FieldPlan) => boolean): Promise<void> {
    for (const one of this.judged.filter(({ field }) => isDue(field))) {
      const issue = await account.chargeDuplicate(one);
      if (issue) await this.refuse(one, [issue]);
    }
  }

  /** Refuses a file that had passed its rules. It throws unless the field goes on to the next file. */
  async refuse(one: Judged, issues: readonly Issue[]): Promise<void> {
    this.refusals.note(one.field, one.file, issues);
    this.judged = this.judged.filter((other) => other !== one);
    await Promise.all([one.spool.discard(), this.account?.refund(one.file)]);
  }

  private tallyOf(slot: Slot): Tally {
    const tally = this.tallies.get(slot.list) ?? new Tally(slot);
    this.tallies.set(slot.list, tally);
    return tally;
  }

  private planFor({ field, fieldname }: Slot): Promise<Plan> {
    return this.inTime(field.planFor(this.visit.carrier.context, fieldname)).catch((error) => {
      throw serverFault('CHECK_ERROR', error, fieldname);
    });
  }

  /** The filter's own errors pass on untouched, as under multer, where applications refuse files with them. */
  private passesFilter(file: IncomingFile): Promise<boolean | undefined> {
    const { settings, carrier } = this.visit;
    const answer = calledBack<boolean>((callback) => settings.options.fileFilter?.(carrier.request, file, callback));
    return this.inTime(answer).catch((error) => {
      throw error?.name === 'TimeoutError' ? serverFault('CHECK_ERROR', error, file.fieldname) : error;
    });
  }

  private async openAccount(guard: RepeatGuard, plan: Plan): Promise<void> {
    this.account = new Account(guard, await this.inTime(guard.keyOf(this.visit.carrier)));
    await this.account.assertRoom(plan);
  }

  private inTime<Result>(work: Promise<Result>): Promise<Result> {
    const { settings, watch } = this.visit;
    return within(work, { milliseconds: settings.timeouts.check, watch });
  }
}
