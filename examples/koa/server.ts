import Router from '@koa/router';
import { Jpeg, Png } from 'filevet';
import { problemDetails, upload } from 'filevet/koa';
import Koa from 'koa';
import { announce, HOST, PORT } from '../listen.js';

const router = new Router();

router.post('/upload', upload({ allow: [Jpeg, Png], maxSize: '5MB', required: true }).single('file'), (ctx) => {
  const { file } = ctx.request;
  ctx.body = { mimetype: file?.mimetype, safeName: file?.safeName, image: file?.image };
});

announce(new Koa().use(problemDetails()).use(router.routes()).listen(PORT, HOST));
