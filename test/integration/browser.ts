import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

/** A page in the Chromium that CHROMIUM names, or else the one on the path. */
export async function openPage(options) {
  const onPath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath, args: ['--disable-quic'] });
  onTestFinished(() => browser.close());
  return browser.newPage(options);
}
