import { mkdirSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Awaitable, assertKnownKeys } from '@filevet/core/internal';
import { lazily } from '../util/lazily.js';
import { calledBack } from '../util/timeout.js';
import { IN_ANY_ORDER, type StorageEngine, type StreamedFile, storageInfoOf } from './engine.js';

export const loadOnDisk: () => Awaitable<typeof import('./on-disk.js')> = /* @__PURE__ */ lazily(
  () => import('./on-disk.js'),
);

/** A callback of `diskStorage`. The file has already been checked, so you can use `safeName`, `ext` and `type`. */
export type DiskNamer<Request> = (
  request: Request,
  file: StreamedFile,
  callback: (error: Error | null, value: string) => void,
) => void;

/** Options of `diskStorage`, as multer has them. */
export interface DiskStorageOptions<Request = IncomingMessage> {
  /**
   * The folder for the files, which is created if it is missing. A function must give a folder that exists. Default:
   * the temporary folder.
   */
  readonly destination?: string | DiskNamer<Request>;
  /** Chooses the name of the stored file. Default: 32 random hex digits and the detected extension. */
  readonly filename?: DiskNamer<Request>;
  /** Wait until the file has reached the disk. */
  readonly flush?: boolean;
}

/**
 * Stores files in a folder. A partly written file never appears there.
 * @example
 * upload({ storage: diskStorage({ destination: 'uploads' }) });
 */
export function diskStorage<Request = IncomingMessage>(options: DiskStorageOptions<Request> = {}): StorageEngine {
  assertKnownKeys(options, ['destination', 'filename', 'flush'], 'diskStorage option');
  const { destination: folder = tmpdir(), filename: name, flush } = options;
  if (typeof folder === 'string') mkdirSync(folder, { recursive: true });

  async function store(request: Request, file: StreamedFile): Promise<object> {
    const { place, randomName } = await loadOnDisk();
    const ask = async (namer: DiskNamer<Request>): Promise<string> =>
      (await calledBack<string>((callback) => namer(request, file, callback))) as string;
    const destination = typeof folder === 'string' ? folder : await ask(folder);
    const filename = name ? await ask(name) : `${randomName()}.${storageInfoOf(file)?.ext ?? 'bin'}`;
    const path = join(destination, filename);
    await place(file, path, flush);
    return { destination, filename, path };
  }

  const engine: StorageEngine = {
    _handleFile: (request, file, callback) =>
      void store(request as Request, file).then((info) => callback(null, info), callback),
    _removeFile: (_request, file, callback) =>
      void Promise.resolve(loadOnDisk())
        .then(({ remove }) => remove(file.path))
        .then(() => callback(null), callback),
  };
  if (typeof folder === 'string' && !name) Object.assign(engine._handleFile, { [IN_ANY_ORDER]: true });
  return engine;
}
