import { inspect } from 'filevet';
import { expect, test } from 'vitest';
import { SAMPLES } from '../fixtures/samples.js';
import { launchNode } from '../support.js';
import { openPage } from './browser.js';

async function open(viewport = { width: 1200, height: 760 }) {
  const { url } = await launchNode(['examples/dist/playground.mjs']);
  const page = await openPage({ viewport });
  const surprises = [];
  page.on('pageerror', (error) => surprises.push(error.message));
  page.on('dialog', (dialog) => surprises.push(dialog.message()) && dialog.dismiss());
  page.on(
    'request',
    (request) => /^https?:/.test(request.url()) && !request.url().startsWith(url) && surprises.push(request.url()),
  );
  await page.goto(url);
  const shows = (selector, pattern) =>
    expect.poll(() => page.locator(selector).first().textContent(), { timeout: 20_000 }).toMatch(pattern);
  return { page, shows, surprises };
}

test('each sample gets the same verdict in the browser and on the server', async () => {
  const { page, shows, surprises } = await open();
  for (const [button, card] of [
    ['An SVG with a script', /Refused.*contains a script.*text › XML › SVG.*422 ACTIVE_CONTENT/s],
    ['A renamed program', /Refused.*Claims to beimage\/jpegReally isWindows program.*415 TYPE_NOT_ALLOWED/],
    ['A cut photo', /Refused.*ends inside the image data, at byte.*422 FILE_TRUNCATED/],
    ['A good photo', /Accepted.*960 × 640 pixels.*200, accepted as hills\.jpg/],
  ]) {
    await page.getByRole('button', { name: button }).click();
    await shows('.card', card);
  }
  expect([await page.locator('.preview img').count(), await page.locator('.bar .broken').count(), surprises]).toEqual([
    3,
    1,
    [],
  ]);
  // SCREENSHOT=docs/playground.png renews the picture in the README.
  if (process.env.SCREENSHOT)
    await page.screenshot({
      path: process.env.SCREENSHOT,
      fullPage: true,
      clip: { x: 0, y: 0, width: 1200, height: 1054 },
    });
});

test('rules change the verdict and the code, by keyboard, on a narrow screen', async () => {
  const { page, shows } = await open({ width: 320, height: 640 });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'Tab', 'Enter');
  await shows('.card', /Accepted.*200/);
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Space');
  await shows('.card', /Refused.*Allowed: PNG, SVG, PDF.*415/);
  await shows('#code', /allow: \[Png, Svg, Pdf\].*app\.post/s);
  await page.getByLabel('Express').focus();
  await press('ArrowRight');
  await shows('#code', /filevet\/koa/);
  await press('ArrowRight');
  await shows('#code', /@AllowedFileTypes\(Png, Svg, Pdf\)\s+@MaxFileSize\('5MB'\)/);
  await page.getByLabel('Largest file').fill('huge');
  await press('Tab');
  await shows('#rules-error', /maxSize is a number/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('a dropped file has its name and content shown as text', async () => {
  const { page, shows, surprises } = await open();
  const markup = '<img src=x onerror=alert(1)>';
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], `${text}\u202e.html`));
    return transfer;
  }, markup);
  await page.dispatchEvent('#drop', 'drop', { dataTransfer });
  await shows('.card', /415/);
  expect([
    await page.textContent('h3'),
    await page.textContent('.preview'),
    await page.locator('img').count(),
    surprises,
  ]).toEqual([`${markup}\ufffd.html`, markup, 0, []]);
});

test('the browser finds what Node finds in every kind of file', async () => {
  const { page } = await open();
  await page.getByLabel('Integrity').selectOption('deep');
  await page.setInputFiles(
    '#picker',
    Object.entries(SAMPLES).map(([name, buffer]) => ({ name, buffer, mimeType: 'application/octet-stream' })),
  );
  for (const [name, content] of Object.entries(SAMPLES)) {
    const { type, integrity } = await inspect(content, { name, integrity: 'deep' });
    const card = page.locator('.card', { has: page.getByRole('heading', { name, exact: true }) });
    await expect.poll(() => card.textContent(), { timeout: 20_000 }).toContain(`Really is${type.name}`);
    expect(await card.textContent()).toContain(integrity.status === 'intact' ? 'Whole?Yes' : 'Whole?Not checked');
  }
});
