import type { Plan } from '@filevet/core/internal';
import { ArrivingFile } from './arriving-file.js';
import { calledBack, within } from './deadline.js';
import { refused, serverFault } from './errors.js';
import { Account, type Judged } from './repeats/account.js';
import type { RepeatGuard } from './repeats/guard.js';
import type { PartHead } from './request/part-head.js';
import type { Slot } from './route.js';
import { NOWHERE, type Sink } from './sink.js';
import type { IncomingFile } from './storage/engine.js';
import { DiskSpool, MemorySpool, type Spool } from './storage/spool.js';
import type { Visit } from './visit.js';

/** The files of one request: which may come, and which have passed. */
export class Batch {
  readonly judged: Judged[] = [];
  readonly spools: Spool[] = [];
  /** The limit for the whole request, which a field that takes larger files raises. */
  totalLimit: number;
  /** Opened with the first file, where the upload counts duplicates or quotas. */
  account: Account | undefined = undefined;
  private count = 0;
  private readonly counts = new Map<string, number>();

  constructor(private readonly visit: Visit) {
    this.totalLimit = visit.limits.totalSize(visit.limits.fieldSize);
  }

  async begin(name: string, { filename = '', encoding, mimetype }: PartHead): Promise<Sink> {
    const { limits, route, settings, holding } = this.visit;
    if (++this.count > limits.files) throw refused('LIMIT_FILE_COUNT', { limit: limits.files });
    const slot = route.slotFor(name);
    if (!slot) throw refused('LIMIT_UNEXPECTED_FILE', { field: name });
    const { field, fieldname, list } = slot;
    const count = this.counts.get(list) ?? 0;
    if (count >= field.maxCount)
      throw refused('LIMIT_UNEXPECTED_FILE.maxCount', { field: fieldname, limit: field.maxCount });
    const incoming: IncomingFile = { fieldname, originalname: filename, encoding, mimetype };
    if (settings.options.fileFilter && !(await this.passesFilter(incoming))) return NOWHERE;
    this.counts.set(list, count + 1);

    const plan = field.isFixed ? field.fixed : await this.planFor(slot);
    const limit = limits.fileSize(plan.rules.maxSize === undefined ? undefined : plan.maxSize);
    this.totalLimit = Math.max(this.totalLimit, limits.totalSize(limit));
    const spool = settings.storage ? new DiskSpool(settings.options.spoolDir) : new MemorySpool(holding);
    const file = new ArrivingFile(
      incoming,
      plan,
      settings.storage ? limit : Math.min(limit, limits.memory),
      spool,
      settings,
    );
    if (this.spools.push(spool) === 1 && settings.repeats) await this.openAccount(settings.repeats, plan);
    return {
      add: (bytes) => file.add(bytes),
      end: async () => void this.judged.push({ file: await file.judge(this.visit.watch), plan }),
    };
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
