import { strictEqual } from 'node:assert';
import { detect } from 'filevet';
import { file } from '../test/fixtures/bytes.js';
import { office, pdf } from '../test/fixtures/documents.js';
import { photo } from './inputs.js';
import { duration, race, table, times } from './measure.js';
import { on } from './peers.js';

export async function detection() {
  const picture = await photo(640, 480);
  const inputs = {
    jpg: await picture().jpeg().toBuffer(),
    png: await picture().png().toBuffer(),
    gif: await picture().gif().toBuffer(),
    webp: await picture().webp().toBuffer(),
    pdf: pdf(),
    mp4: file('clip.mp4'),
    docx: office('docx'),
    xlsx: office('xlsx'),
    pptx: office('pptx', { slides: 36 }),
  };
  // A server sees every type, so the engine must not get to specialise on one.
  for (let pass = 0; pass < 2000; pass++)
    for (const [ext, bytes] of Object.entries(inputs)) strictEqual(detect(bytes).ext, ext);

  const rows = [];
  for (const [type, bytes] of Object.entries(inputs)) {
    const { filevet, ...peers } = await race(on(bytes));
    // magic-bytes.js cannot tell one Office file from another, or from a ZIP.
    const rivals = type.endsWith('x') ? [peers['file-type'], peers.libmagic] : Object.values(peers);
    const shown = Object.entries({ filevet, ...peers }).map(([name, ms]) => [name, duration(ms)]);
    rows.push({
      File: type,
      ...Object.fromEntries(shown),
      'Lead over the fastest': times(Math.min(...rivals) / filevet),
    });
  }
  table('Detection', rows);
}
