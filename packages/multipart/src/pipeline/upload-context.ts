import type { Hash } from 'node:crypto';
import type { RequestLimits } from '../options/limits.js';
import type { Route } from '../options/route.js';
import type { Settings } from '../options/settings.js';
import type { Carrier } from '../parsing/request-adapter.js';
import { loadOnDisk } from '../storage/disk.js';
import { Holding } from '../storage/memory-reservation.js';
import type { Storing } from '../storage/storage-session.js';
import { Watch } from '../util/cancellation.js';
import { loadCrypto } from '../util/lazily.js';

/** What every step of one request works with. */
export interface Visit {
  readonly settings: Settings;
  readonly route: Route;
  readonly carrier: Carrier;
  readonly limits: RequestLimits;
  readonly holding: Holding;
  readonly watch: Watch;
  /** Undefined when files stay in memory. */
  readonly storing: Storing | undefined;
  /** Undefined when files are not hashed. */
  readonly newHash: (() => Hash) | undefined;
}

export async function visitOf(settings: Settings, route: Route, carrier: Carrier): Promise<Visit> {
  const { storage, hashes } = settings;
  const storing = storage && new (await loadOnDisk()).Storing(storage, settings, carrier.request);
  const crypto = hashes ? await loadCrypto() : undefined;
  const newHash = crypto && (() => crypto.createHash('sha256'));
  const limits = await settings.limitsFor(carrier.context);
  const holding = new Holding(limits, Number(carrier.headers['content-length']));
  return { settings, route, carrier, limits, holding, watch: new Watch(), storing, newHash };
}
