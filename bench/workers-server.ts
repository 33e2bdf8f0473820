// The server of the workers benchmark. It answers each message with how busy its event loop has been since the last.
import express from 'express';

const { kind, count, waitMs } = JSON.parse(process.argv[2]);

async function multerThen(deepCheck) {
  const receive = (await import('multer')).default().single('file');
  return { plain: receive, deep: [receive, deepCheck] };
}

const MIDDLEWARE = {
  async filevet() {
    const [{ upload }, { configureWorkers }] = await Promise.all([import('filevet/express'), import('filevet/node')]);
    configureWorkers({ count });
    return {
      plain: upload({ allow: 'jpg' }).single('file'),
      deep: upload({ allow: 'jpg', integrity: 'deep' }).single('file'),
    };
  },
  async sharp() {
    const { default: sharp } = await import('sharp');
    sharp.cache(false);
    return multerThen((req, _res, next) => sharp(req.file.buffer).raw().toBuffer(next));
  },
  /** What receiving the files costs, at the pace of a server that checks them. */
  wait: () => multerThen((_req, _res, next) => setTimeout(next, waitMs)),
};

const { plain, deep } = await MIDDLEWARE[kind]();
const answer = (req, res) => res.json({ size: req.file.size });
const server = express()
  .post('/', plain, answer)
  .post('/deep', deep, answer)
  .listen(0, '127.0.0.1', () => process.send(server.address().port));

let since = performance.eventLoopUtilization();
process.on('message', () => {
  process.send(performance.eventLoopUtilization(since).utilization);
  since = performance.eventLoopUtilization();
});
process.on('disconnect', () => process.exit());
