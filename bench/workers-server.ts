// The server of the workers benchmark. It answers each message with how busy its event loop has been since the last.
import { ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import express from 'express';

const { kind, count, waitMs, path } = JSON.parse(process.argv[2]);

const multer = async () => (await import('multer')).default().single('file');

/** `receive` takes an upload, and `check` is the deep check of bytes. */
const SERVERS = {
  async filevet() {
    const [{ upload }, { configureWorkers, validate }] = await Promise.all([
      import('filevet/express'),
      import('filevet/node'),
    ]);
    configureWorkers({ count });
    const deep = { allow: 'jpg', integrity: 'deep' };
    return {
      receive: upload({ allow: 'jpg' }).single('file'),
      receiveAndCheck: upload(deep).single('file'),
      check: async (bytes) => ok((await validate(bytes, deep)).ok),
    };
  },
  async sharp() {
    const { default: sharp } = await import('sharp');
    sharp.cache(false);
    return { receive: await multer(), check: (bytes) => sharp(bytes).raw().toBuffer() };
  },
  /** What receiving the files costs, at the pace of a server that checks them. */
  wait: async () => ({ receive: await multer(), check: () => new Promise((resolve) => setTimeout(resolve, waitMs)) }),
};

const photo = readFileSync(path);
const checking = (bytesOf) => (req, _res, next) => check(bytesOf(req)).then(() => next(), next);
const { receive, check, receiveAndCheck = [receive, checking((req) => req.file.buffer)] } = await SERVERS[kind]();
const answer = (_req, res) => res.end();
const server = express()
  .post('/', receive, answer)
  .post('/sent', receiveAndCheck, answer)
  .post(
    '/held',
    checking(() => photo),
    answer,
  )
  .listen(0, '127.0.0.1', () => process.send(server.address().port));

let since = performance.eventLoopUtilization();
process.on('message', () => {
  process.send(performance.eventLoopUtilization(since).utilization);
  since = performance.eventLoopUtilization();
});
process.on('disconnect', () => process.exit());
