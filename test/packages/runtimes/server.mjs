// For Bun and Deno: Express with files on disk, and the engine on the runtime's own Request.
import { Readable } from 'node:stream';
import express from 'express';
import * as filevet from 'filevet';
import { problemDetails, upload } from 'filevet/express';
import { receive } from './receive.mjs';
import probe from './verdicts.cjs';

const server = express()
  .get('/', async (_req, res) => res.json(await probe.verdicts(filevet)))
  .post('/', upload({ allow: [filevet.Png], dest: 'uploads' }).single('file'), (req, res) => res.end(req.file.mimetype))
  .post('/fetch', async (req, res) => {
    const init = { method: 'POST', headers: req.headers, body: Readable.toWeb(req), duplex: 'half' };
    const response = await receive(new Request('http://localhost', init));
    res.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
  })
  .use(problemDetails())
  .listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
