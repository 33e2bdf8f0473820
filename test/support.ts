import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Starts a loopback server. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  return { server, port, url: `http://127.0.0.1:${port}`, close: () => server.close().closeAllConnections() };
}

/** The same, for the length of one test. */
export async function serve(handler) {
  const served = await listen(handler);
  onTestFinished(served.close);
  return served;
}

export const makeFolder = () => mkdtempSync(join(tmpdir(), 'filevet-test-'));
export const removeFolder = (folder) => rmSync(folder, { recursive: true, force: true });

/** A folder for the length of one test. */
export function scratch() {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  return folder;
}

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name);

/** Starts a program for the length of one test, and waits until it prints what `ready` matches. */
export async function launch(command, args, ready, options = {}) {
  const child = spawn(command, args, {
    ...options,
    env: { ...process.env, PORT: '0', ...options.env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const kill = () => child.kill('SIGKILL') && exited;
  onTestFinished(kill);
  let output = '';
  const printed = new Promise((resolve) =>
    child.stdout.on('data', (chunk) => {
      output += chunk;
      if (ready.test(output)) resolve(ready.exec(output)[0]);
    }),
  );
  return {
    child,
    kill,
    printed: await Promise.race([printed, exited.then(() => Promise.reject(new Error(`${command} ended: ${output}`)))]),
  };
}

export async function launchNode(args, env) {
  const launched = await launch(process.execPath, args, /http:\S+(?=\n)/, { env });
  return { ...launched, url: launched.printed };
}

export const MULTIPART = { 'content-type': 'multipart/form-data; boundary=XyZ' };

/** A part is [name, text] or [name, bytes, filename, type]. Names go out as they are, as a browser sends them. */
export function formBody(parts) {
  const encoded = parts.map(([name, content, filename, type = 'application/octet-stream']) => {
    const file = filename === undefined ? '' : `; filename="${filename}"\r\nContent-Type: ${type}`;
    return [`--XyZ\r\nContent-Disposition: form-data; name="${name}"${file}\r\n\r\n`, content, '\r\n'];
  });
  return Buffer.concat([...encoded.flat(), '--XyZ--\r\n'].map((piece) => Buffer.from(piece)));
}

export async function send(url, init) {
  const response = await fetch(url, { method: 'POST', ...init });
  const text = await response.text();
  return {
    status: response.status,
    headers: response.headers,
    body: /json/.test(response.headers.get('content-type')) ? JSON.parse(text) : text,
  };
}

export const post = (url, parts, headers) =>
  send(url, { body: formBody(parts), headers: { ...MULTIPART, ...headers } });
export const postJson = (url, value) =>
  send(url, { body: JSON.stringify(value), headers: { 'content-type': 'application/json' } });

/** "200", or a refusal such as "415 TYPE_NOT_ALLOWED". */
export const outcome = ({ status, body }) => (body?.code ? `${status} ${body.code}` : String(status));
