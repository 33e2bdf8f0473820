import { Holding } from './holding.js';
import type { RequestLimits } from './limits.js';
import type { Carrier } from './request/carrier.js';
import type { Route } from './route.js';
import type { Settings } from './settings.js';
import { Watch } from './watch.js';

/** What every step of one request works with. */
export interface Visit {
  readonly settings: Settings;
  readonly route: Route;
  readonly carrier: Carrier;
  readonly limits: RequestLimits;
  readonly holding: Holding;
  readonly watch: Watch;
}

export function visitOf(settings: Settings, route: Route, carrier: Carrier): Visit {
  const limits = settings.limitsFor(carrier.context);
  const holding = new Holding(limits, Number(carrier.headers['content-length']));
  return { settings, route, carrier, limits, holding, watch: new Watch() };
}
