import type { ServerResponse } from 'node:http';
import type { Outcome } from './outcome.js';

/**
 * A handler holds its files until it has answered, so their memory is given back then. An upload that the handler
 * failed is no duplicate when it is sent again.
 */
export function followResponse({ forget, release }: Outcome, response: ServerResponse | null | undefined): void {
  const connection = response?.req?.socket;
  // Tests and scripts call a middleware with no response, or with a mock of one.
  if (typeof response?.on !== 'function' || response.writableEnded || response.destroyed || connection?.destroyed) {
    release();
    return;
  }
  // An answer that waits behind another on its connection hears nothing when that closes.
  const sharedConnection = response.socket === null ? connection : undefined;
  const end = (): void => {
    sharedConnection?.off?.('close', end);
    release();
    if (response.statusCode >= 400) forget?.();
  };
  // The responses of serverless hosts finish, and never close.
  response.on('finish', end).on('close', end);
  sharedConnection?.on?.('close', end);
}
