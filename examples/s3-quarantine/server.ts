import { S3Client, S3ServiceException } from '@aws-sdk/client-s3';
import express, { type ErrorRequestHandler } from 'express';
import { Images, Pdf, Video } from 'filevet';
import { problemDetails } from 'filevet/express';
import { announce, HOST, PORT } from '../listen.js';
import { Quarantine } from './quarantine.js';

const UUID = /^[\da-f-]{36}$/;

const { S3_BUCKET, S3_ENDPOINT } = process.env;
if (!S3_BUCKET) throw new Error('Set S3_BUCKET, and S3_ENDPOINT for a store other than AWS.');

const s3 = new S3Client(S3_ENDPOINT ? { endpoint: S3_ENDPOINT, forcePathStyle: true } : {});
const quarantine = new Quarantine(s3, S3_BUCKET, { allow: [Images, Video, Pdf], maxSize: 2 * 1024 ** 3 });
const app = express();

// The client posts the answer's `fields`, and then its file as `file`, to the answer's `url`.
app.post('/uploads', async (_req, res) => {
  res.json(await quarantine.invite());
});

app.post('/uploads/:id/finish', async (req, res) => {
  if (UUID.test(req.params.id)) res.json(await quarantine.finish(req.params.id, String(req.query.name ?? '')));
  else res.sendStatus(404);
});

const storeErrors: ErrorRequestHandler = (error, _req, res, next) => {
  const status = error instanceof S3ServiceException ? error.$metadata.httpStatusCode : undefined;
  if (status === 404) res.status(404).json({ detail: 'Nothing has been uploaded.' });
  else if (status === 412) res.status(409).json({ detail: 'The file was replaced while it was being checked.' });
  else next(error);
};

app.use(problemDetails(), storeErrors);

announce(app.listen(PORT, HOST));
