import type { Hash } from 'node:crypto';
import type { RequestLimits } from '../options/limits.js';
import type { Route } from '../options/route.js';
import type { Settings } from '../options/settings.js';
import type { RequestAdapter } from '../parsing/request-adapter.js';
import { loadOnDisk } from '../storage/disk.js';
import { MemoryReservation } from '../storage/memory-reservation.js';
import type { StorageSession } from '../storage/storage-session.js';
import { Cancellation } from '../util/cancellation.js';
import { loadCrypto } from '../util/lazily.js';

/** What every step of one request works with. */
export interface UploadContext {
  readonly settings: Settings;
  readonly route: Route;
  readonly adapter: RequestAdapter;
  readonly limits: RequestLimits;
  readonly memory: MemoryReservation;
  readonly cancellation: Cancellation;
  /** Undefined when files stay in memory. */
  readonly storage: StorageSession | undefined;
  /** Undefined when files are not hashed. */
  readonly newHash: (() => Hash) | undefined;
}

export async function uploadContextOf(
  settings: Settings,
  route: Route,
  adapter: RequestAdapter,
): Promise<UploadContext> {
  const { storage: engine, hashes } = settings;
  const storage = engine && new (await loadOnDisk()).StorageSession(engine, settings, adapter.request);
  const crypto = hashes ? await loadCrypto() : undefined;
  const newHash = crypto && (() => crypto.createHash('sha256'));
  const limits = await settings.limitsFor(adapter.context);
  const memory = new MemoryReservation(limits, Number(adapter.headers['content-length']));
  return { settings, route, adapter, limits, memory, cancellation: new Cancellation(), storage, newHash };
}
