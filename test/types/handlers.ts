// This is only compiled, against the declarations of the build.
import Fastify, { type FastifyRequest } from 'fastify';
import { Pdf, Png } from 'filevet';
import 'filevet/express';
import filevet, { upload as forFastify } from 'filevet/fastify';
import { upload as forHono } from 'filevet/hono';
import { type Uploader, upload } from 'filevet/multipart';
import { sampleUpload } from 'filevet/testing';
import { Hono } from 'hono';

class Dto {
  title = '';
}

export async function engine(request: Request, flag: boolean): Promise<number[]> {
  const strict = upload<Request>({ required: true });
  const general: Uploader<Request> = strict;
  return [
    (await strict.single('a')(request)).file.size,
    (await strict.single('a', { allow: [Pdf] })(request)).file.size,
    (await upload().single('a', { required: true, rules: (given) => ({ allow: given.url }) })(request)).file.size,
    (await upload().form(Dto)(request)).body.title.length,
    // @ts-expect-error The file is optional.
    (await upload().single('a')(request)).file.size,
    // @ts-expect-error The field overrides its upload.
    (await strict.single('a', { required: false })(request)).file.size,
    // @ts-expect-error It may be false.
    (await upload({ required: flag }).single('a')(request)).file.size,
    // @ts-expect-error The type no longer says that it is required.
    (await general.single('a')(request)).file.size,
    // @ts-expect-error There is no such option.
    upload({ required: true, alow: [Pdf] }).any().length,
  ];
}

export async function fastify(): Promise<void> {
  const app = Fastify();
  await app.register(filevet, { problemDetails: false });
  const cv = forFastify({ allow: [Pdf], required: true, clientKey: ({ ip }) => ip }).single('cv');
  app.post('/a', { preValidation: cv }, (request) => request.upload.file);
  app.post<{ Body: Dto }>(
    '/b',
    { preValidation: [cv] },
    (request) => request.body.title + cv.result(request).file.size,
  );
  const raw = forFastify<FastifyRequest<{ Params: { name: string } }>>().raw({ name: ({ params }) => params.name });
  Fastify({ http2: true })
    .register(filevet)
    .put('/:name', { preValidation: raw }, (request) => raw.result(request).file.size);
  app.addHook('preValidation', cv);
}

interface AppEnv {
  Variables: { user: string };
}

export const hono = new Hono<AppEnv>()
  .post('/a', forHono({ required: true }).single('cv'), (c) => c.json([c.get('file').size, c.get('user')]))
  .post('/b', forHono<AppEnv>({ clientKey: (c) => c.get('user') }).array('cv'), (c) => c.json(c.get('files').length))
  .post('/c/:id', forHono().form(Dto), (c) => c.text(c.var.body.title + c.req.param('id').length))
  // @ts-expect-error The file is optional.
  .post('/d', forHono().single('cv'), (c) => c.json(c.get('file').size));

export const mock: Promise<Express.Multer.File> = sampleUpload(Png);
