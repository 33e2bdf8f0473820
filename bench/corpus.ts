import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findType } from 'filevet';
import { extensionsOf } from 'filevet/mime';
import { duration, median, race, table } from './measure.js';
import { DETECTORS, on } from './peers.js';

/** Every extension that an answer could stand for, by mime-db and by filevet's aliases, for all detectors alike. */
function extensionsIn(answer) {
  const first = Array.isArray(answer) ? answer[0] : answer;
  const { ext = first?.extension, mime } = typeof first === 'string' ? { mime: first } : (first ?? {});
  const byMime =
    mime && mime !== 'application/octet-stream' ? [...extensionsOf(mime), ...(findType(mime)?.extensions ?? [])] : [];
  return [ext, ...byMime].map((word) => word?.toLowerCase());
}

/** `folder` has a labels.tsv: a path and the right extension on each line. */
export async function corpus(folder) {
  const lines = readFileSync(join(folder, 'labels.tsv'), 'utf8').split(/\r?\n/).filter(Boolean);
  const files = lines
    .map((line) => line.split('\t'))
    .map(([path, label]) => ({ label: label.toLowerCase(), bytes: readFileSync(join(folder, path)) }));

  const rows = [];
  for (const [name, run] of Object.entries(DETECTORS)) {
    const attempt = async (bytes) => run(bytes);
    let right = 0;
    const each = [];
    for (const { label, bytes } of files) {
      if (extensionsIn(await attempt(bytes).catch(() => undefined)).includes(label)) right++;
      const started = performance.now();
      for (let pass = 0; pass < 5; pass++) await attempt(bytes).catch(() => undefined);
      each.push((performance.now() - started) / 5);
    }
    const mean = each.reduce((sum, ms) => sum + ms) / each.length;
    rows.push({
      Detector: name,
      Right: `${right} (${((100 * right) / files.length).toFixed(1)}%)`,
      'Median file': duration(median(each)),
      Mean: duration(mean),
    });
  }
  table(`Accuracy on ${files.length} real files`, rows);

  const byType = [];
  for (const type of ['jpg', 'png', 'gif', 'webp', 'pdf', 'mp4', 'docx', 'xlsx', 'pptx']) {
    const calls = files
      .filter(({ label }) => label === type)
      .slice(0, 12)
      .map(({ bytes }) => on(bytes));
    if (calls.length === 0) continue;
    const all = (name) =>
      name === 'file-type'
        ? () => Promise.all(calls.map((call) => call[name]()))
        : () => calls.map((call) => call[name]());
    const result = await race(Object.fromEntries(Object.keys(DETECTORS).map((name) => [name, all(name)])));
    byType.push({
      Files: `${calls.length} ${type}`,
      ...Object.fromEntries(Object.entries(result).map(([name, ms]) => [name, duration(ms / calls.length)])),
    });
  }
  if (byType.length > 0) table('Detection of real files, mean for each', byType);
}
