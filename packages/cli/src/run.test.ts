import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { Pdf } from 'filevet';
import { sampleFile } from 'filevet/testing';
import { expect, test, vi } from 'vitest';
import { file, half, without } from '../../../test/fixtures/bytes.js';
import { exe } from '../../../test/fixtures/documents.js';
import { jpeg, png } from '../../../test/fixtures/images.js';
import { scratch } from '../../../test/support.js';
import { run } from './run.js';

const output = (isTTY) => ({
  isTTY,
  text: '',
  write(text) {
    this.text += text;
  },
});

async function filevet(args, input = []) {
  const [stdout, stderr] = [output(), output()];
  return {
    status: await run(args, { stdin: Readable.from(input), stdout, stderr }),
    out: stdout.text,
    err: stderr.text,
  };
}

function folderOf(files) {
  const folder = scratch();
  mkdirSync(join(folder, 'old'));
  symlinkSync(folder, join(folder, 'old/loop'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

test('names the files of a folder, in order, and keeps names as text', async () => {
  const folder = folderOf({ 'b.png': exe(), 'old/a\x1b[2J\n.css': 'a{}' });
  expect(await filevet([folder])).toEqual({
    status: 0,
    out: `${folder}/b.png: application/vnd.microsoft.portable-executable (Windows program)\n${folder}/old/a\\u001b[2J\\u000a.css: text/css (CSS file, utf-8)\n`,
    err: '',
  });
});

test('audits a folder', async () => {
  const folder = folderOf({
    'a.png': png(),
    'b.png': half(png()),
    'c.jpg': without(await jpeg(), 1500, 300),
    'd.jpg': await jpeg(300, 300),
  });
  const { status, out } = await filevet(['--allow', 'png,image/jpeg', '--max-size', '9KB', '--deep', '--json', folder]);
  expect(
    out
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).issues[0]?.code),
  ).toEqual([undefined, 'FILE_TRUNCATED', 'FILE_CORRUPT', 'LIMIT_FILE_SIZE']);
  expect(status).toBe(1);
});

test('reads standard input', async () => {
  expect(await filevet([], [png()])).toMatchObject({ status: 0, out: '-: image/png (PNG image)\n' });
  expect(await filevet(['--allow', 'csv', '--name', 'a.csv', '-'], [Buffer.from('Ann\n')])).toMatchObject({
    status: 0,
  });
  expect(await filevet(['--allow', 'csv'], [png()])).toMatchObject({ status: 1 });
});

test.each([[['--nope']], [['--allow', 'pgn']], [['--max-size', 'big']], [['no-such-file']]])(
  'cannot run with %j',
  async (args) => {
    expect(await filevet(args)).toMatchObject({ status: 2, err: expect.stringMatching(/^filevet: /) });
  },
);

test('shows progress on a terminal during a long run, and clears it', async () => {
  const [stdin, stderr] = [new PassThrough(), output(true)];
  const running = run([], { stdin, stdout: output(), stderr });
  await vi.waitFor(() => expect(stderr.text).toContain('0 checked'), 10_000);
  stdin.end(png());
  await running;
  expect(stderr.text.endsWith('\r\x1b[K')).toBe(true);
});

test('--json gives the facts of recordings and PDFs, with rules or without', async () => {
  const folder = folderOf({ 'a.mp4': file('clip.mp4'), 'b.pdf': sampleFile(Pdf).buffer });
  const facts = [{ media: { videoCodec: expect.any(String), duration: expect.any(Number) } }, { pdf: { pages: 1 } }];
  const linesOf = ({ out }) =>
    out
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  expect(linesOf(await filevet(['--json', folder]))).toMatchObject(facts);
  expect(linesOf(await filevet(['--json', '--allow', 'mp4,pdf', folder]))).toMatchObject(facts);
  expect(linesOf(await filevet(['--json'], [file('clip.mp4')]))).toMatchObject([facts[0]]);
});

test('--rules takes any rule, as JSON or from a file', async () => {
  const rules = '{ "allow": "png", "image": { "minPixels": 9999 } }';
  const saved = join(folderOf({ 'rules.json': `\ufeff${rules}` }), 'rules.json');
  for (const given of [rules, saved]) {
    expect(await filevet(['--rules', given], [png()])).toMatchObject({
      status: 1,
      out: expect.stringContaining('IMAGE_DIMENSIONS'),
    });
  }
  expect(await filevet(['--rules', '{ "alow": 1 }'])).toMatchObject({
    status: 2,
    err: expect.stringMatching(/"allow"/),
  });
});
