// One server in a process of its own, so that its load and memory are not the client's.
import express from 'express';

const { kind, allow = 'jpg', dest } = JSON.parse(process.argv[2]);
const rules = { allow, ...(dest && { dest, maxSize: '2GB' }) };

const MIDDLEWARE = {
  filevet: async () => (await import('filevet/express')).upload(rules).array('file'),
  multer: async () => (await import('multer')).default({ dest }).array('file'),
  /** What no parser that keeps files in memory can beat. */
  join: () => (req, _res, next) => {
    const chunks = [];
    req.on('data', (chunk) => chunks.push(chunk));
    req.on('end', () => {
      req.files = [{ size: Buffer.concat(chunks.splice(0)).length }];
      next();
    });
  },
  async glue() {
    const [{ fileTypeFromBuffer }, { default: sharp }] = await Promise.all([import('file-type'), import('sharp')]);
    sharp.cache(false);
    const check = async ({ files: [{ buffer }] }, res, next) => {
      if ((await fileTypeFromBuffer(buffer))?.ext !== 'jpg') return res.sendStatus(415);
      await sharp(buffer).raw().toBuffer();
      next();
    };
    return [await MIDDLEWARE.multer(), check];
  },
};

async function expressServer() {
  const app = express().post('/', await MIDDLEWARE[kind](), (req, res) => res.json({ size: req.files[0].size }));
  return new Promise((resolve) => {
    const server = app.listen(0, '127.0.0.1', () => resolve(server));
  });
}

/** A form of a title and a file, with the `ValidationPipe`. Decorators are applied by hand, as the compiler would. */
async function nestServer() {
  await import('reflect-metadata');
  const nest = await import('@nestjs/common');
  const { NestFactory } = await import('@nestjs/core');
  const { IsString } = await import('class-validator');
  class Dto {}
  class Uploads {
    save(body, file = body.file) {
      return { size: file.size };
    }
  }
  class App {}
  IsString()(Dto.prototype, 'title');
  Reflect.defineMetadata('design:paramtypes', [Dto, Object], Uploads.prototype, 'save');
  nest.Body()(Uploads.prototype, 'save', 0);
  let receive: MethodDecorator;
  if (kind === 'FileForm') {
    (await import('filevet/class-validator')).AllowedFileTypes(allow)(Dto.prototype, 'file');
    receive = (await import('filevet/nest')).FileForm({ dest });
  } else {
    nest.UploadedFile()(Uploads.prototype, 'save', 1);
    receive = nest.UseInterceptors((await import('@nestjs/platform-express')).FileInterceptor('file', { dest }));
  }
  Reflect.decorate(
    [nest.Post(), nest.HttpCode(200), receive],
    Uploads.prototype,
    'save',
    Object.getOwnPropertyDescriptor(Uploads.prototype, 'save'),
  );
  nest.Controller()(Uploads);
  nest.Module({ controllers: [Uploads] })(App);
  const app = await NestFactory.create(App, { logger: false });
  return app.useGlobalPipes(new nest.ValidationPipe({ transform: true, whitelist: true })).listen(0, '127.0.0.1');
}

async function fastifyServer() {
  const app = (await import('fastify')).default();
  if (kind === 'fastify') {
    const { filevet, upload } = await import('filevet/fastify');
    await app.register(filevet);
    app.post('/', { preValidation: upload(rules).array('file') }, (request) => ({
      size: request.upload.files[0].size,
    }));
  } else {
    await app.register((await import('@fastify/multipart')).default, { limits: { fileSize: 2 ** 30 } });
    app.post('/', async (request) => {
      const buffers = [];
      for await (const part of request.files()) buffers.push(await part.toBuffer());
      return { size: buffers[0].length };
    });
  }
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}

async function honoServer() {
  const [{ Hono }, { serve }] = await Promise.all([import('hono'), import('@hono/node-server')]);
  const app = new Hono();
  if (kind === 'hono') {
    const { upload } = await import('filevet/hono');
    app.post('/', upload(rules).array('file'), (c) => c.json({ size: c.get('files')[0].size }));
  } else {
    app.post('/', async (c) => c.json({ size: [(await c.req.parseBody({ all: true })).file].flat()[0].size }));
  }
  return new Promise((resolve) => {
    const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }, () => resolve(server));
  });
}

const SERVERS = {
  FileForm: nestServer,
  FileInterceptor: nestServer,
  fastify: fastifyServer,
  toBuffer: fastifyServer,
  hono: honoServer,
  parseBody: honoServer,
};

const server = await (SERVERS[kind] ?? expressServer)();
// Connections sit idle while the other servers take their turns.
server.keepAliveTimeout = 0;
process.send(server.address().port);
process.on('message', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  process.send({ cpu: (userCPUTime + systemCPUTime) / 1000, now: process.memoryUsage.rss(), peak: maxRSS * 1024 });
});
process.on('disconnect', () => process.exit());
