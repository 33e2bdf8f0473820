import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { png } from '../fixtures/images.js';
import { makeFolder, removeFolder } from '../support.js';

const root = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRIES = Object.keys(root.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `filevet${path.slice(1)}`);
const folder = makeFolder();
const tarball = join(folder, `filevet-${root.version}.tgz`);
afterAll(() => removeFolder(folder));

// Without pnpm's settings, which it leaves in the environment of the scripts that it runs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:package|lifecycle|config_(?:verify|link|save|auto))|NODE_PATH)/.test(name),
  ),
);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

function project(name, packages, files = {}) {
  const cwd = join(folder, name);
  mkdirSync(cwd);
  for (const [file, content] of Object.entries({ 'package.json': '{}', 'a.png': png(), ...files }))
    writeFileSync(join(cwd, file), content);
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
  return cwd;
}

const asInRoot = (...names) => names.map((name) => `${name}@${root.devDependencies[name]}`);

/** Uploads a PNG through Express, and prints its type. */
const uploadScript = (load, core, adapter) => `
  const [{ Png }, { upload }, express, { readFileSync }] = [${load(core)}, ${load(adapter)}, ${load('express')}, ${load('node:fs')}];
  const middleware = upload({ allow: [Png], duplicates: { window: 9 } }).single('f');
  const server = (express.default ?? express)().post('/', middleware, (req, res) => res.send(req.file.mimetype)).listen(0, '127.0.0.1', async () => {
    const body = new FormData();
    body.append('f', new Blob([readFileSync('a.png')]));
    console.log(await (await fetch('http://127.0.0.1:' + server.address().port, { method: 'POST', body })).text());
    server.close().closeAllConnections();
  });`;

function expectWorks(cwd, core = 'filevet', adapter = 'filevet/express') {
  writeFileSync(
    join(cwd, 'a.mjs'),
    uploadScript((name) => `await import('${name}')`, core, adapter),
  );
  writeFileSync(
    join(cwd, 'a.cjs'),
    uploadScript((name) => `require('${name}')`, core, adapter),
  );
  expect([run(cwd, 'node', 'a.mjs'), run(cwd, 'node', '--no-experimental-require-module', 'a.cjs')]).toEqual([
    'image/png\n',
    'image/png\n',
  ]);
  expect(run(cwd, 'npx', '--no', 'filevet', 'a.png')).toBe('a.png: image/png (PNG image)\n');
}

function expectSoundPackage(file) {
  run('test', 'npx', '--no', '--', 'publint', 'run', file, '--strict');
  if (!file.includes('filevet-cli')) run('test', 'npx', '--no', '--', 'attw', file, '--no-definitely-typed');
}

beforeAll(() => run('.', 'npm', 'pack', '--pack-destination', folder));

test('the tarball passes publint and Are the Types Wrong', () => {
  expect(() => expectSoundPackage(tarball)).not.toThrow();
});

test('an Express user gets a working package, and no Nest, sharp or class-validator', () => {
  const cwd = project('express', [tarball, ...asInRoot('express')]);
  expectWorks(cwd);
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => /nest|sharp|class-|koa|aws|rxjs/.test(name))).toEqual(
    [],
  );
});

test('a git URL installs', () => {
  // A repository of the working tree, so that what is not yet committed is tested too.
  const repository = join(folder, 'repository');
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    .split('\0')
    .filter(existsSync);
  for (const file of files) cpSync(file, join(repository, file));
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');
  expectWorks(project('git', [`git+${pathToFileURL(repository)}`, ...asInRoot('express')]));
});

test('the workspace packages work when installed together', () => {
  const tarballs = readdirSync('packages').map((name) => {
    run(join('packages', name), 'npm', 'pack', '--pack-destination', folder);
    return join(folder, `filevet-${name}-${root.version}.tgz`);
  });
  for (const file of tarballs) expectSoundPackage(file);
  const cwd = project('scoped', [...tarballs, ...asInRoot('express', 'reflect-metadata')]);
  expectWorks(cwd, '@filevet/core', '@filevet/express');
  const names = ['core/mime', 'core/node', 'multipart', 'class-validator', 'koa', 'nest'].map(
    (name) => `await import('@filevet/${name}');`,
  );
  expect(run(cwd, 'node', '--input-type=module', '-e', `${names.join('')} console.log('loaded')`)).toBe('loaded\n');
});

describe('a default CommonJS Nest project', () => {
  let cwd: string;
  beforeAll(() => {
    const nest = ['common', 'core', 'testing', 'platform-express'].map((name) => `@nestjs/${name}@11`);
    const others = asInRoot(
      'typescript',
      'class-validator',
      'class-transformer',
      'reflect-metadata',
      'rxjs',
      'supertest',
      'sharp',
      '@aws-sdk/client-s3',
      '@types/node',
      '@types/express',
      '@types/koa',
      '@types/multer',
      '@types/supertest',
    );
    cwd = project('nest', [tarball, ...nest, ...others, 'jest@29', 'ts-jest@29', '@types/jest@29']);
    cpSync(resolve('test/packages/nest-project'), cwd, { recursive: true });
  });

  test('runs under Jest with no flags', () => {
    expect(JSON.parse(run(cwd, 'npx', '--no', '--', 'jest', '--json'))).toMatchObject({
      success: true,
      numPassedTests: 1,
    });
  });

  test.each([
    ['node16', 'node16', 'types.mts'],
    ['node16', 'node16', 'types.cts'],
    ['esnext', 'bundler', 'types.ts'],
    ['commonjs', 'node', 'types.ts'],
  ])('types resolve with module %s and resolution %s in %s', (module, resolution, file) => {
    const imports = ENTRIES.map((entry, index) => `export * as entry${index} from '${entry}';`);
    const use =
      "import type { Request } from 'express'; import type {} from 'multer'; export const width = (req: Request): number | undefined => req.file?.image?.width;";
    writeFileSync(join(cwd, file), [...imports, use].join('\n'));
    const flags = [
      '--noEmit',
      '--strict',
      '--esModuleInterop',
      '--target',
      'es2022',
      '--types',
      'node',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ];
    expect(run(cwd, 'npx', '--no', '--', 'tsc', ...flags, file)).toBe('');
  });
});
