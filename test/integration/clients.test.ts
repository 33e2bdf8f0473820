import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { bytes, zeros } from '../fixtures/bytes.js';
import { exe } from '../fixtures/documents.js';
import { jpeg } from '../fixtures/images.js';
import { launchNode, outcome, scratch, send } from '../support.js';
import { openPage } from './browser.js';

// The larger size is past what the server discards, so the connection closes while the client is still sending.
describe.each([30, 200])('a refused file of %i MB', async (megabytes) => {
  describe.each([
    ['415 TYPE_NOT_ALLOWED', exe()],
    ['413 LIMIT_FILE_SIZE', await jpeg()],
  ])('shows %s', (expected, start) => {
    async function prepare() {
      const path = join(scratch(), 'a.jpg');
      const content = bytes(start, zeros(megabytes * 2 ** 20));
      writeFileSync(path, content);
      return { path, content, url: `${(await launchNode(['examples/dist/express.mjs'])).url}/upload` };
    }

    test('in curl', async () => {
      const { path, url } = await prepare();
      const { stdout } = await promisify(execFile)('curl', [
        '--silent',
        '--noproxy',
        '*',
        '--form',
        `file=@${path}`,
        url,
      ]);
      const body = JSON.parse(stdout);
      expect(outcome({ status: body.status, body })).toBe(expected);
    });

    test('in fetch', async () => {
      const { content, url } = await prepare();
      const body = new FormData();
      body.append('file', new File([content], 'a.jpg'));
      expect(outcome(await send(url, { body }))).toBe(expected);
    });

    test('in Chromium', async () => {
      const { path, url } = await prepare();
      const page = await openPage();
      await page.goto(url);
      await page.setInputFiles('input', path);
      const answer = await page.evaluate(async () => {
        const response = await fetch('/upload', { method: 'POST', body: new FormData(document.forms[0]) });
        return { status: response.status, body: await response.json() };
      });
      expect(outcome(answer)).toBe(expected);
      const [submitted] = await Promise.all([page.waitForResponse(url), page.click('button')]);
      expect(submitted.status()).toBe(answer.status);
    });
  });
});
