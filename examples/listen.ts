import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';

/** The examples are for this machine alone. */
export const HOST = '127.0.0.1';
export const PORT: number = Number(process.env.PORT ?? 3000);

export function announce(server: Server): void {
  const tell = (): void => console.log(`Listening on http://${HOST}:${(server.address() as AddressInfo).port}`);
  if (server.listening) tell();
  else server.once('listening', tell);
}
