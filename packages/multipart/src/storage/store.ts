import { Unknown, type VettedFile, Xml } from '@filevet/core';
import type { Plan } from '@filevet/core/internal';
import { calledBack, within } from '../deadline.js';
import { warn } from '../diagnostics.js';
import { serverFault } from '../errors.js';
import type { Settings } from '../settings.js';
import type { Watch } from '../watch.js';
import { DiskSpool } from './disk-spool.js';
import { type Handover, handoverOf, type StorageEngine, type StreamedFile } from './engine.js';
import { HandedFile } from './handed-file.js';
import { spoolFolderIn } from './spool-folder.js';

/** Hands the files of one request to a storage engine, and can take them all back. */
export class Storing {
  /** Of removals, each with the `file` and `field` that multer gives it. */
  readonly errors: unknown[] = [];
  private readonly engine: StorageEngine;
  private readonly stored: StreamedFile[] = [];

  constructor(
    engine: StorageEngine,
    private readonly settings: Settings,
    private readonly request: unknown,
  ) {
    this.engine = withDetectedContentType(engine);
  }

  newSpool(): DiskSpool {
    return new DiskSpool(spoolFolderIn(this.settings.options.spoolDir));
  }

  /** The file comes with the `path` of its spool, and leaves with the fields that the engine gave it. */
  async store(file: VettedFile, plan: Plan, spool: Handover['spool'], watch: Watch): Promise<void> {
    Reflect.deleteProperty(file, 'path');
    const given = HandedFile.of(file, handover(file, plan, spool), this.settings.options.fileHwm);
    const answer = calledBack<object>((callback) => this.engine._handleFile(this.request, given, callback));
    try {
      const info = await within(answer, {
        milliseconds: this.settings.timeouts.storage,
        watch,
        progress: () => HandedFile.openedBy(given)?.bytesRead ?? 0,
      });
      this.stored.push(Object.assign(given, info));
      // multer-s3 reports a size of 0 for a file that went up in several parts.
      Object.assign(file, given, { size: given.size || file.size });
    } catch (error) {
      // An engine that answers late has stored the file after all, and one that fails may have begun to.
      answer.then(
        (info) => this.remove(Object.assign(given, info)),
        () => {},
      );
      HandedFile.openedBy(given)?.destroy(new Error('The upload failed.'));
      if (given.path) await this.remove(given);
      throw serverFault('STORAGE_FAILED', error, file.fieldname);
    } finally {
      HandedFile.openedBy(given)?.destroy();
    }
  }

  /** Never fails. */
  async undo(): Promise<void> {
    await Promise.all(this.stored.splice(0).map((file) => this.remove(file)));
  }

  private async remove(file: StreamedFile): Promise<void> {
    const answer = calledBack((callback) => this.engine._removeFile(this.request, { ...file }, callback));
    await within(answer, { milliseconds: this.settings.timeouts.storage }).catch((error) => {
      warn('remove')(error);
      this.errors.push(Object.isExtensible(error) ? Object.assign(error, { file, field: file.fieldname }) : error);
    });
  }
}

/** A web server would run what is stored as `.php` or `.html`, so such a type is kept only where `allow` admitted it. */
function handover({ type }: VettedFile, plan: Plan, spool: Handover['spool']): Handover {
  const { ext, mime } = (type.active || type.is(Xml)) && !plan.allow ? Unknown : type;
  return { spool, ext, mime };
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
        callback(error, type === Unknown.mime ? handoverOf(file)?.mime : type, ...rest),
      );
    },
  });
}
