import { expect, test } from 'vitest';
import { svg } from '../../../../test/fixtures/documents.js';
import { Svg, transformFile, validate } from '../index.js';
import { type SanitizeSvgOptions, sanitizeSvg } from './index.js';

const SLOW = { timeout: 60_000 };

async function cleaned(content: string | Buffer, options?: SanitizeSvgOptions): Promise<string> {
  const { bytes } = await transformFile(Buffer.from(content), [sanitizeSvg(options)]);
  return Buffer.from(bytes).toString();
}

test('scripts go, and the result passes the checker', SLOW, async () => {
  const active = '<script>run()</script><a href="javascript:run()"><use href="data:image/svg+xml,run"/></a>';
  const frame = '<foreignObject><iframe xmlns="http://www.w3.org/1999/xhtml" srcdoc="run"/></foreignObject>';
  const result = await cleaned(svg(active + frame, 'onload="run()"'));
  expect(result).not.toContain('run');
  expect((await validate(Buffer.from(result), { allow: [Svg] })).ok).toBe(true);
});

test.each([
  [
    svg('<linearGradient id="title"/><use xlink:href="#title"/>'),
    '<linearGradient id="title"/><use xlink:href="#title"/>',
  ],
  [svg('<style><![CDATA[.a{fill:red}]]></style>'), '<style>.a{fill:red}</style>'],
  [svg('<s:rect xmlns:s="http://www.w3.org/2000/svg" width="1"/>'), '<rect width="1"/>'],
  [svg('<foreignObject><div xmlns="http://www.w3.org/1999/xhtml">Label</div></foreignObject>'), '>Label</div>'],
  [`<!DOCTYPE svg [<!ENTITY st0 "fill:red">]>${svg('<g style="&st0;"/>')}`, '<g style="fill:red"/>'],
  [
    Buffer.from(
      `<?xml version="1.0" encoding="windows-1251"?>${svg('<text>#</text>')}`.replace('#<', '\xe4\xe0<'),
      'latin1',
    ),
    '<text>да</text>',
  ],
  [Buffer.from(`\ufeff${svg('<text>é</text>')}`, 'utf16le'), '<text>é</text>'],
])('a drawing keeps its parts %#', SLOW, async (content, part) => {
  expect(await cleaned(content)).toContain(part);
});

test('an SVG past a limit is refused, and the next is cleaned', SLOW, async () => {
  await expect(cleaned(svg(), { maxSize: 9 })).rejects.toMatchObject({ code: 'LIMIT_FILE_SIZE' });
  await expect(cleaned(svg('<g/>'.repeat(99_000)), { timeout: 1 })).rejects.toMatchObject({ code: 'TOO_COMPLEX' });
  expect(await cleaned(svg('<g/>'))).toContain('<g/>');
});
