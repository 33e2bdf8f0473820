import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Images, Pdf, Video } from 'filevet';
import { announce, HOST, PORT } from '../listen.js';
import { resumableUploads } from './resumable.js';

const HOUR = 60 * 60 * 1000;

const [incoming, accepted] = ['incoming', 'accepted'].map((name) => join(process.env.UPLOADS ?? 'uploads', name));
for (const folder of [incoming, accepted]) mkdirSync(folder, { recursive: true });

const tus = resumableUploads({ incoming, accepted, rules: { allow: [Images, Video, Pdf], maxSize: 2 * 1024 ** 3 } });
setInterval(() => tus.cleanUpExpiredUploads().catch(console.error), HOUR).unref();

announce(tus.listen({ port: PORT, host: HOST }));
