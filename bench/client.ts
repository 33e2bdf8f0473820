import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';

const BOUNDARY = '----WebKitFormBoundary7MA4YWxkTrZu0gWq';
const HEAD = Buffer.from(
  `--${BOUNDARY}\r\nContent-Disposition: form-data; name="file"; filename="a.jpg"\r\nContent-Type: image/jpeg\r\n\r\n`,
);
const TAIL = Buffer.from(`\r\n--${BOUNDARY}--\r\n`);

export async function startServer(...args) {
  const child = fork(new URL('server.mjs', import.meta.url), args, { execArgv: [] });
  const [port] = await once(child, 'message');
  const agent = new Agent({ keepAlive: true });
  return {
    /** Uploads one file, given as pieces, and fails unless it is accepted. */
    async send(pieces) {
      const length = [HEAD, ...pieces, TAIL].reduce((sum, piece) => sum + piece.length, 0);
      const headers = { 'content-type': `multipart/form-data; boundary=${BOUNDARY}`, 'content-length': length };
      const sending = request({ host: '127.0.0.1', port, method: 'POST', agent, headers });
      const answered = once(sending, 'response');
      sending.write(HEAD);
      for (const piece of pieces) if (!sending.write(piece) && pieces.length > 1) await once(sending, 'drain');
      sending.end(TAIL);
      const [response] = await answered;
      await once(response.resume(), 'end');
      if (response.statusCode !== 200) throw new Error(`The server answered ${response.statusCode}.`);
    },
    memory: async () => (await fetch(`http://127.0.0.1:${port}/memory`)).json(),
    stop() {
      agent.destroy();
      child.disconnect();
    },
  };
}
