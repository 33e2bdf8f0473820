// Hono on the server that Bun or Deno has of its own.
import app from './hono-app.mjs';

const { Bun, Deno } = globalThis;
const address = { hostname: '127.0.0.1', port: 0 };
const { port } = Bun ? Bun.serve({ ...address, fetch: app.fetch }) : Deno.serve(address, app.fetch).addr;
console.log(`http://127.0.0.1:${port}`);
