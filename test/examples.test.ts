import { expect, test } from 'vitest';
import { half } from './fixtures/bytes.js';
import { exe } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { launchNode, outcome, post } from './support.js';

test.each(['express', 'koa', 'nest', 'playground'])('the %s example runs on the built package', async (name) => {
  const { url } = await launchNode([`examples/dist/${name}.mjs`]);
  const send = (content) => post(`${url}/upload`, [['file', content, 'Zoë 写真.JPG']]);
  expect(await send(png())).toMatchObject({ status: 200, body: { mimetype: 'image/png', safeName: 'Zoë 写真.png' } });
  expect([outcome(await send(exe())), outcome(await send(half(png())))]).toEqual([
    '415 TYPE_NOT_ALLOWED',
    '422 FILE_TRUNCATED',
  ]);
});
