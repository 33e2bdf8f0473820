import { Unknown, type VettedFile } from '@filevet/core';
import { type Plan, storedAs } from '@filevet/core/internal';
import { warn } from '../errors/diagnostics.js';
import { serverFault } from '../errors/errors.js';
import type { Cancellation } from '../util/cancellation.js';
import { calledBack, withTimeout } from '../util/timeout.js';
import { DiskSpool } from './disk-spool.js';
import { IN_ANY_ORDER, type StorageEngine, type StorageInfo, type StreamedFile, storageInfoOf } from './engine.js';
import { EngineFile } from './engine-file.js';
import type { Spool } from './spool.js';
import { spoolFolderOf } from './spool-folder.js';

interface StorageSettings {
  readonly options: { readonly spoolDir?: string; readonly fileHwm?: number };
  readonly timeouts: { readonly storage: number };
}

interface Passed {
  readonly file: VettedFile;
  readonly plan: Plan;
  readonly spool: Spool;
}

/** Hands the files of one request to a storage engine, and can take them all back. */
export class StorageSession {
  /** Of removals, each with the `file` and `field` that multer gives it. */
  readonly errors: unknown[] = [];
  private readonly engine: StorageEngine;
  private readonly stored: StreamedFile[] = [];

  constructor(
    engine: StorageEngine,
    private readonly settings: StorageSettings,
    private readonly request: unknown,
  ) {
    this.engine = withDetectedContentType(engine);
  }

  newSpool(): DiskSpool {
    return new DiskSpool(spoolFolderOf(this.settings.options));
  }

  /** An engine gets the files in turn, as under multer. Moves to random names in one folder go side by side. */
  async storeAll(files: readonly Passed[], cancellation: Cancellation): Promise<void> {
    if (files.length > 1 && IN_ANY_ORDER in this.engine._handleFile) {
      const results = await Promise.allSettled(files.map((file) => this.store(file, cancellation)));
      for (const result of results) if (result.status === 'rejected') throw result.reason;
    } else for (const file of files) await this.store(file, cancellation);
  }

  /** The file comes with the `path` of its spool, and leaves with the fields that the engine gave it. */
  private async store({ file, plan, spool }: Passed, cancellation: Cancellation): Promise<void> {
    cancellation.throwIfAborted();
    // Not deleted yet, which would make every later use of the file slow.
    (file as Partial<VettedFile>).path = undefined;
    const given = EngineFile.of(file, storageInfo(file, plan, spool as DiskSpool), this.settings.options.fileHwm);
    const answer = calledBack<object>((callback) => this.engine._handleFile(this.request, given, callback));
    try {
      const info = await withTimeout(answer, {
        milliseconds: this.settings.timeouts.storage,
        cancellation,
        progress: () => EngineFile.openedBy(given)?.bytesRead ?? 0,
      });
      this.stored.push(Object.assign(given, info));
      // multer-s3 reports a size of 0 for a file that went up in several parts.
      Object.assign(file, given, { size: given.size || file.size });
      if (file.path === undefined) Reflect.deleteProperty(file, 'path');
    } catch (error) {
      // An engine that answers late has stored the file after all, and one that fails may have begun to.
      answer.then(
        (info) => this.remove(Object.assign(given, info)),
        () => {},
      );
      EngineFile.openedBy(given)?.destroy(new Error('The upload failed.'));
      if (given.path) await this.remove(given);
      throw serverFault('STORAGE_FAILED', error, file.fieldname);
    } finally {
      EngineFile.openedBy(given)?.destroy();
    }
  }

  /** Never fails. */
  async undo(): Promise<void> {
    await Promise.all(this.stored.splice(0).map((file) => this.remove(file)));
  }

  private async remove(file: StreamedFile): Promise<void> {
    const answer = calledBack((callback) => this.engine._removeFile(this.request, { ...file }, callback));
    await withTimeout(answer, { milliseconds: this.settings.timeouts.storage }).catch((error) => {
      warn('remove')(error);
      this.errors.push(Object.isExtensible(error) ? Object.assign(error, { file, field: file.fieldname }) : error);
    });
  }
}

function storageInfo({ type, originalname }: VettedFile, plan: Plan, spool: StorageInfo['spool']): StorageInfo {
  return { spool, ...storedAs(type, originalname, plan.allow !== undefined) };
}

type ContentTypeCallback = (error: unknown, type?: string, ...rest: unknown[]) => void;

/** multer-s3 ignores `mimetype`, and calls every object `application/octet-stream` unless it is told better. */
function withDetectedContentType(engine: StorageEngine): StorageEngine {
  const { getContentType } = engine as {
    getContentType?: (request: unknown, file: object, callback: ContentTypeCallback) => void;
  };
  if (typeof getContentType !== 'function' || !('s3' in engine)) return engine;
  return Object.assign(Object.create(engine), {
    getContentType(request: unknown, file: object, callback: ContentTypeCallback): void {
      getContentType.call(engine, request, file, (error, type, ...rest) =>
        callback(error, type === Unknown.mime ? storageInfoOf(file)?.mime : type, ...rest),
      );
    },
  });
}
