import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';

export const BOUNDARY = '----WebKitFormBoundary7MA4YWxkTrZu0gWq';
const TITLE = Buffer.from(`--${BOUNDARY}\r\nContent-Disposition: form-data; name="title"\r\n\r\nHoliday`);
const HEAD = Buffer.from(
  `\r\n--${BOUNDARY}\r\nContent-Disposition: form-data; name="file"; filename="a"\r\nContent-Type: image/jpeg\r\n\r\n`,
);
const TAIL = Buffer.from(`\r\n--${BOUNDARY}--\r\n`);

/** `options` are the `kind` of server, and its `allow` and `dest`. */
export async function startServer(options) {
  const child = fork(new URL('server.mjs', import.meta.url), [JSON.stringify(options)], { execArgv: [] });
  const [port] = await once(child, 'message');
  const agent = new Agent({ keepAlive: true });
  return {
    /** Uploads a title and files, each given as pieces, and fails unless they are accepted. */
    async send(...files) {
      const pieces = [TITLE, ...files.flatMap((file) => [HEAD, ...file]), TAIL];
      const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
      const headers = { 'content-type': `multipart/form-data; boundary=${BOUNDARY}`, 'content-length': length };
      const sending = request({ host: '127.0.0.1', port, method: 'POST', agent, headers });
      const answered = once(sending, 'response');
      const isStreamed = files[0].length > 1;
      for (const piece of pieces) if (!sending.write(piece) && isStreamed) await once(sending, 'drain');
      sending.end();
      const [response] = await answered;
      await once(response.resume(), 'end');
      if (response.statusCode !== 200) throw new Error(`The server answered ${response.statusCode}.`);
    },
    /** Milliseconds of `cpu` on all its threads, and bytes of memory `now` and at the `peak`. */
    async usage() {
      child.send('usage');
      return (await once(child, 'message'))[0];
    },
    stop() {
      agent.destroy();
      child.disconnect();
    },
  };
}
