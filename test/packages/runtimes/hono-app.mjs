import { Png } from 'filevet';
import { upload } from 'filevet/hono';
import { Hono } from 'hono';

const images = upload({ allow: [Png], required: true });

export default new Hono()
  .post('/', images.single('file'), (c) => c.text(c.get('file').mimetype))
  .post('/raw', images.raw(), (c) => c.text(c.get('file').mimetype))
  .post('/text', upload().none(), (c) => c.json(c.get('body')));
