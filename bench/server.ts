// One Express server in a process of its own, so that its load and memory are not the client's.
import express from 'express';

const [kind, dest] = process.argv.slice(2);

const MIDDLEWARE = {
  async filevet() {
    const [{ Jpeg }, { upload }] = await Promise.all([import('filevet'), import('filevet/express')]);
    return upload({ allow: [Jpeg], ...(dest && { dest, maxSize: '2GB' }) }).single('file');
  },
  multer: async () => (await import('multer')).default().single('file'),
  async glue() {
    const [{ fileTypeFromBuffer }, { default: sharp }] = await Promise.all([import('file-type'), import('sharp')]);
    sharp.cache(false);
    const check = async (req, res, next) => {
      if ((await fileTypeFromBuffer(req.file.buffer))?.ext !== 'jpg') return res.sendStatus(415);
      await sharp(req.file.buffer).raw().toBuffer();
      next();
    };
    return [await MIDDLEWARE.multer(), check];
  },
};

const app = express();
app.post('/', await MIDDLEWARE[kind](), (req, res) => res.json({ size: req.file.size }));
app.get('/memory', (_req, res) =>
  res.json({ now: process.memoryUsage.rss(), peak: process.resourceUsage().maxRSS * 1024 }),
);
const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
// Connections sit idle while the other servers take their turns.
server.keepAliveTimeout = 0;
process.on('disconnect', () => process.exit());
