import { Audio, Images, Pdf, Png, Svg, stripMetadata, Video } from 'filevet';
import { validateFiles } from 'filevet/express';
import { upload } from 'filevet/multipart';
import { expect, onTestFinished, test, vi } from 'vitest';
import { markSanitizer } from '../packages/core/src/transform/sanitizer.js';
import { pdf, svg } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { formBody, MULTIPART } from './support.js';

const receive = (options, ...parts) =>
  upload(options).any()(new Request('http://localhost', { method: 'POST', headers: MULTIPART, body: formBody(parts) }));
const writing = (text) => () => Buffer.from(text);

test.each([
  ['its options', (byType) => ({ byType })],
  ['a rules function', (byType) => ({ rules: () => ({ byType }) })],
])("an entry of byType in %s replaces the field's transforms", async (_, options) => {
  const byType = [
    { type: Png, transform: writing('own') },
    { type: Svg, transform: [] },
    { type: Pdf, maxSize: '1MB' },
  ];
  const parts = [png(), svg(''), pdf()].map((content) => ['f', content, 'a']);
  const { files } = await receive({ ...options(byType), transform: writing('shared') }, ...parts);
  expect(files.map(({ buffer }) => String(buffer))).toEqual(['own', String(svg('')), 'shared']);
});

test('the facts that a rule asked for describe the result of a transform', async () => {
  const options = { table: { columns: ['sku'] }, transform: writing('sku,price\n1,2\n3,4\n') };
  const { files } = await receive(options, ['f', 'sku,cost\n1,2\n', 'a.csv']);
  expect(files[0].table).toMatchObject({ columns: ['sku', 'price'], rows: 2 });
});

test('a wrong transform in byType is reported when it is declared', () => {
  expect(() => upload({ byType: [{ type: Png, transform: stripMetadata }] })).toThrow('has to be called');
  expect(() => validateFiles({ byType: [{ type: Png, transform: stripMetadata() }] })).toThrow('Only upload()');
});

test("scripts are judged on a sanitizer's result, and entities on what was sent", async () => {
  const scripted = ['f', svg('<script>1</script>'), 'a.svg'];
  const giving = (result) => ({ allow: [Svg], transform: markSanitizer(() => result && Buffer.from(result), Svg) });
  expect((await receive(giving(svg('')), scripted)).files[0].findings).toEqual([]);
  await expect(receive(giving(svg('<a onclick="1"/>')), scripted)).rejects.toMatchObject({ code: 'ACTIVE_CONTENT' });
  await expect(receive(giving(undefined), scripted)).rejects.toMatchObject({ code: 'ACTIVE_CONTENT' });
  const entity = [
    'f',
    `<!DOCTYPE svg [<!ENTITY e SYSTEM "file:///a">]><svg xmlns="http://www.w3.org/2000/svg">&e;</svg>`,
    'a.svg',
  ];
  await expect(receive(giving(svg('')), entity)).rejects.toMatchObject({ code: 'ACTIVE_CONTENT' });
});

test.each([
  [{ allow: [Images, Video], transform: stripMetadata() }, 1],
  [{ allow: [Images, Video], byType: [{ type: Video, transform: stripMetadata() }] }, 1],
  [{ allow: [Images, Video], transform: stripMetadata({ from: ['images'] }) }, 0],
  [{ allow: [Images, Video], byType: [{ type: Images, transform: stripMetadata() }] }, 0],
  [{ allow: [Images, Audio], transform: stripMetadata() }, 0],
])('a field that allows video and does not clean it gets one warning (%#)', (options, count) => {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emit.mockRestore());
  upload(options).fields([{ name: 'a' }, { name: 'b' }]);
  expect(emit).toHaveBeenCalledTimes(count);
});
