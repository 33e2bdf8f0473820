import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileRules, inspect, Pdf, validate } from 'filevet';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { manyPages, packed, pdfFile, scripted, tabled } from '../test/fixtures/pdf.js';
import { duration, median, race, table, times } from './measure.js';

const PASSES = 7;

const ours = async (bytes) => (await inspect(bytes)).pdf?.pages;

async function theirs(bytes) {
  // It takes over the memory that it is given.
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  try {
    return (await task.promise).numPages;
  } catch {
    return undefined;
  } finally {
    await task.destroy();
  }
}

/** `folder` has a facts.tsv: a path, the name of a fact such as `pdf.pages`, and its value on each line. */
export async function pdf(folder) {
  const rules = compileRules({ allow: [Pdf] });
  const rows = [];
  for (const [File, bytes] of [
    ['2 pages, a script and an attachment', tabled(scripted())],
    ['20 pages in an object stream', packed(manyPages(20))],
    ['1,000 pages', tabled(manyPages(1000))],
    ['AES-256, empty password', pdfFile('aes-256-r6.pdf')],
  ]) {
    const result = await race({
      check: () => validate(bytes, rules),
      ours: () => ours(bytes),
      theirs: () => theirs(bytes),
    });
    rows.push({
      File,
      'Default check': duration(result.check),
      'All facts': duration(result.ours),
      "pdf.js's page count": duration(result.theirs),
      'Speed against it': times(result.theirs / result.ours),
    });
  }
  table('PDF', rows);
  if (folder) await realFiles(folder);
}

async function realFiles(folder) {
  const files = readFileSync(join(folder, 'facts.tsv'), 'utf8')
    .split(/\r?\n/)
    .map((line) => line.split('\t'))
    .filter(([, fact]) => fact === 'pdf.pages')
    .map(([path, , pages]) => ({ bytes: readFileSync(join(folder, path)), pages: Number(pages) }));
  const readers = Object.entries({ filevet: ours, 'pdf.js': theirs }).map(([name, count]) => ({
    name,
    count,
    right: new Set(),
    samples: files.map(() => []),
  }));
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { count, right, samples } of readers) {
      for (const [index, { bytes, pages }] of files.entries()) {
        const started = performance.now();
        if ((await count(bytes)) === pages) right.add(index);
        samples[index].push(performance.now() - started);
      }
    }
  }
  const rows = readers.map(({ name, right, samples }) => {
    const each = samples.map(median);
    return {
      Reader: name,
      Right: `${right.size} (${((100 * right.size) / files.length).toFixed(1)}%)`,
      'Median file': duration(median(each)),
      Mean: duration(each.reduce((sum, ms) => sum + ms) / each.length),
    };
  });
  table(`Page counts of ${files.length} real PDFs`, rows);
}
