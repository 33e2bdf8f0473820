import { once } from 'node:events';
import { connect, type NetConnectOpts } from 'node:net';
import type { Check } from 'filevet';

/** A check that streams each file to clamd with its INSTREAM command. If clamd cannot answer, the upload fails with 500. */
export function clamav(address: NetConnectOpts): Check {
  return async (_file, content) => {
    const socket = connect({ ...address, signal: content.signal });
    const send = async (): Promise<void> => {
      socket.write('zINSTREAM\0');
      for await (const chunk of content.chunks()) {
        const length = Buffer.alloc(4);
        length.writeUInt32BE(chunk.length);
        socket.write(length);
        if (!socket.write(chunk)) await once(socket, 'drain', { signal: content.signal });
      }
      socket.write(Buffer.alloc(4));
    };
    // clamd answers and hangs up, also when it gives up early; a failure to send shows in the answer.
    send().catch((error) => socket.destroy(error));
    const answer = Buffer.concat(await socket.toArray())
      .toString()
      .replace('\0', '');

    if (answer === 'stream: OK') return true;
    if (answer.endsWith(' FOUND')) return { code: 'MALWARE', message: 'The virus scanner refused this file.' };
    throw new Error(`clamd answered: ${answer}`);
  };
}
