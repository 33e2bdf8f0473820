import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { STATUS_OF } from '@filevet/core/internal';
import { expect, onTestFinished, test } from 'vitest';
import { removeFolder } from './support.js';
import { typeCheck } from './type-check.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');

/** What the examples take for granted. */
const GIVEN = `
declare const app: import('express').Express;
declare const handler: import('express').RequestHandler;
declare const bytes: Uint8Array;
declare const blob: Blob;
declare const redis: object;
`;

test('the code in the manual and the examples type-checks against the build', { timeout: 180_000 }, () => {
  // Inside the package, so that "filevet" resolves as it does for users.
  const folder = 'examples/dist/manual';
  mkdirSync(folder, { recursive: true });
  onTestFinished(() => removeFolder(folder));
  for (const page of pages) {
    for (const [index, [, code]] of [...textOf(page).matchAll(/^```ts\n(.*?)^```/gms)].entries()) {
      writeFileSync(join(folder, `${page.replace(/\W/g, '-')}-${index + 1}.ts`), `${code}\nexport {};`);
    }
  }
  writeFileSync(join(folder, 'given.d.ts'), GIVEN);
  const compilerOptions = {
    noUnusedLocals: false,
    noUnusedParameters: false,
    paths: { 'multer-s3': ['./untyped.d.ts'] },
  };
  writeFileSync(
    join(folder, 'untyped.d.ts'),
    "export default function multerS3(options: object): import('multer').StorageEngine;",
  );
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      extends: '../../tsconfig.json',
      compilerOptions,
      include: ['.', '../../*/*.ts', '../../playground/client'],
      exclude: [],
    }),
  );
  expect(typeCheck(folder)).toEqual(['', 0]);
});

test('links lead somewhere, and the README lists every page', () => {
  const links = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.filter((target) => !existsSync(target))).toEqual([]);
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});

test('every error code is in the manual, with its status', () => {
  const rows = textOf('docs/errors.md').split('\n');
  const missing = Object.entries(STATUS_OF).filter(
    ([code, status]) => !rows.some((row) => row.startsWith(`| ${status} |`) && row.includes(`\`${code}\``)),
  );
  expect(missing).toEqual([]);
});
