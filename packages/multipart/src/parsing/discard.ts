import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { Timer } from '../util/timer.js';

/** Time for the answer to reach the client before its connection is closed. */
const LINGER_MS = 1000;
/** How long a connection may be quiet once the answer has gone out. */
const QUIET_MS = 400;

/**
 * Reads and drops the rest of a refused body, within bounds. Closing a socket that has unread data resets it, and
 * a client that is still sending would then show a network error in place of the refusal.
 */
export function discardRest(stream: Readable, limits: { readonly size: number; readonly time: number }): void {
  if (stream.readableEnded || stream.destroyed) return;
  const { socket, httpVersionMajor } = stream as Partial<IncomingMessage>;
  const connection = httpVersionMajor === 1 && typeof socket?.on === 'function' ? socket : undefined;
  // Node calls this after answering a request that said "Connection: close". The client may finish sending first.
  let isToClose = false;
  if (connection)
    connection.destroySoon = () => {
      isToClose = true;
    };

  const close = (): void => void (connection ?? stream).destroy();
  let timer = new Timer(limits.time, close).unref();
  const quiet = connection && endWhenQuiet(connection);
  let left = limits.size;
  const count = (chunk: Buffer): void => {
    left -= chunk.length;
    if (left >= 0) return;
    stream.off('data', count).pause();
    timer.stop();
    timer = new Timer(LINGER_MS, close).unref();
  };
  const finish = (): void => {
    timer.stop();
    quiet?.stop();
    if (!connection) return;
    connection.off('close', finish);
    Reflect.deleteProperty(connection, 'destroySoon');
    if (isToClose || connection.writableEnded) connection.destroySoon();
  };
  connection?.once('close', finish);
  stream.on('data', count).once('end', finish).on('error', finish).resume();
}

/**
 * Node's client stops passing on 'drain' once it has a whole answer, so a stream that is piped to it waits for ever.
 * Closing the sending half of the connection makes it give up.
 */
function endWhenQuiet(connection: Socket): Timer {
  const writtenBefore = connection.bytesWritten;
  let traffic = connection.bytesRead + writtenBefore;
  const timer = new Timer(QUIET_MS, () => {
    const { bytesRead, bytesWritten } = connection;
    if (bytesWritten > writtenBefore && bytesRead + bytesWritten === traffic) connection.end();
    else timer.restart();
    traffic = bytesRead + bytesWritten;
  });
  return timer.unref();
}
