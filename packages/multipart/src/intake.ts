import { ArrivingFile } from './arriving-file.js';
import { calledBack, within } from './deadline.js';
import { refused, serverFault } from './errors.js';
import type { FieldPlan } from './field-plan.js';
import { Holding } from './holding.js';
import type { RequestLimits } from './limits.js';
import type { Judged } from './repeats/account.js';
import type { BodyReader } from './request/body-reader.js';
import type { Carrier } from './request/carrier.js';
import { type PartEvent, PartParser } from './request/parts.js';
import { TextFields } from './request/text-fields.js';
import type { Route } from './route.js';
import type { Settings } from './settings.js';
import type { IncomingFile } from './storage/engine.js';
import { DiskSpool, MemorySpool, type Spool } from './storage/spool.js';
import type { Watch } from './watch.js';

/** Boundaries, part headers and whatever the parser passes over: the bytes that no other limit counts. */
const FRAMING_ALLOWANCE = 32 * 1024 * 1024;

/** Reads a body into text fields and judged files. Parts are taken strictly in turn, so the first fault wins. */
export class Intake {
  readonly fields: TextFields;
  readonly judged: Judged[] = [];
  readonly spools: Spool[] = [];
  readonly holding: Holding;
  /** Bytes of files and fields so far. */
  size = 0;
  private readonly limits: RequestLimits;
  private totalLimit: number;
  private fileCount = 0;
  private readonly countsByField = new Map<string, number>();
  /** Undefined while a file is being skipped. */
  private current: ArrivingFile | undefined = undefined;

  constructor(
    private readonly settings: Settings,
    private readonly route: Route,
    private readonly carrier: Carrier,
    private readonly reader: BodyReader,
    private readonly watch: Watch,
    /** Runs before the first file is read. */
    private readonly admit: (first: ArrivingFile) => Promise<void> | undefined,
  ) {
    this.limits = settings.limitsFor(carrier.context);
    this.holding = new Holding(this.limits, Number(carrier.headers['content-length']));
    this.fields = new TextFields(this.limits, this.holding);
    this.totalLimit = this.limits.totalSize(this.limits.fieldSize);
  }

  async read(): Promise<void> {
    const parser = new PartParser(this.carrier.headers, this.settings.options, this.limits);
    let rawSize = 0;
    for (let hasEnded = false; !hasEnded; ) {
      const chunks = await this.reader.next();
      hasEnded = chunks.length === 0;
      for (const event of hasEnded ? await parser.end() : chunks.flatMap((chunk) => parser.write(chunk))) {
        const waiting = event.kind === 'data' ? this.addData(event.bytes) : this.begin(event);
        if (waiting) await waiting;
      }
      for (const chunk of chunks) rawSize += chunk.length;
      if (rawSize > this.totalLimit + FRAMING_ALLOWANCE) this.refuseTotal();
    }
    await this.finishFile();
  }

  private addData(bytes: Buffer): Promise<void> | undefined {
    const room = this.totalLimit - this.size;
    this.size += bytes.length;
    if (bytes.length <= room) return this.current?.add(bytes);
    // The file's own limits may be met first, within the bytes that still fit or at the same one.
    return Promise.resolve(this.current?.add(bytes.subarray(0, room + 1))).then(() => this.refuseTotal());
  }

  private async begin(event: Exclude<PartEvent, { kind: 'data' }>): Promise<void> {
    // The file before a malformed part may be cut short, and that is not its fault.
    if (event.kind !== 'fault' || event.error.code !== 'MALFORMED_MULTIPART') await this.finishFile();
    if (event.kind === 'fault') throw event.error;
    if (event.kind === 'file') return this.beginFile(event);
    this.fields.add(event.name, event.value, event.isCut);
    this.size += Buffer.byteLength(event.value);
    if (this.size > this.totalLimit) this.refuseTotal();
  }

  private async beginFile({ name, filename, encoding, mimetype }: Extract<PartEvent, { kind: 'file' }>): Promise<void> {
    const { limits } = this;
    const field = this.fields.checkName(name);
    // This is how a browser sends a file input that was left empty.
    if (filename === '') return;
    if (++this.fileCount > limits.files) {
      throw refused('LIMIT_FILE_COUNT', { limit: limits.files });
    }
    const fieldPlan = this.expectedField(field);
    const incoming: IncomingFile = { fieldname: field, originalname: filename, encoding, mimetype };
    if (this.settings.options.fileFilter && !(await this.passesFilter(incoming))) return;
    this.countsByField.set(field, (this.countsByField.get(field) ?? 0) + 1);

    const plan = fieldPlan.isFixed
      ? fieldPlan.fixed
      : await this.inTime(fieldPlan.planFor(this.carrier.context, field)).catch((error) => {
          throw serverFault('CHECK_ERROR', error, field);
        });
    const limit = limits.fileSize(plan.rules.maxSize === undefined ? undefined : plan.maxSize);
    this.totalLimit = Math.max(this.totalLimit, limits.totalSize(limit));
    const { storage, options } = this.settings;
    const spool = storage ? new DiskSpool(options.spoolDir) : new MemorySpool(this.holding);
    this.current = new ArrivingFile(
      incoming,
      plan,
      storage ? limit : Math.min(limit, limits.memory),
      spool,
      this.settings,
    );
    if (this.spools.push(this.current.spool) === 1) await this.admit(this.current);
  }

  private expectedField(field: string): FieldPlan {
    const plan = this.route.fieldFor(field);
    if (!plan) throw refused('LIMIT_UNEXPECTED_FILE', { field });
    const { maxCount: limit } = plan;
    if ((this.countsByField.get(field) ?? 0) < limit) return plan;
    throw refused('LIMIT_UNEXPECTED_FILE.maxCount', { field, limit });
  }

  /** The filter's own errors pass on untouched, as under multer, where applications refuse files with them. */
  private passesFilter(file: IncomingFile): Promise<boolean | undefined> {
    const { options } = this.settings;
    return this.inTime(
      calledBack<boolean>((callback) => options.fileFilter?.(this.carrier.request, file, callback)),
    ).catch((error) => {
      throw error?.name === 'TimeoutError' ? serverFault('CHECK_ERROR', error, file.fieldname) : error;
    });
  }

  private inTime<Result>(work: Promise<Result>): Promise<Result> {
    return within(work, { milliseconds: this.settings.timeouts.check, watch: this.watch });
  }

  private async finishFile(): Promise<void> {
    const { current } = this;
    this.current = undefined;
    if (current) this.judged.push({ file: await current.judge(this.watch), plan: current.plan });
  }

  private refuseTotal(): never {
    throw refused('LIMIT_TOTAL_SIZE', { limit: this.totalLimit });
  }
}
