import { upload } from 'filevet/multipart';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MemoryReservation } from '../packages/multipart/src/storage/memory-reservation.js';
import { formBody, MULTIPART } from './support.js';

const receive = (parts) =>
  upload().any()(new Request('http://localhost', { method: 'POST', headers: MULTIPART, body: formBody(parts) }));

test('each step of a nested name is counted against the heap', async () => {
  const addText = vi.spyOn(MemoryReservation.prototype, 'addText');
  onTestFinished(() => addText.mockRestore());
  await receive([[`k${'[a]'.repeat(20)}`, '']]);
  // V8 takes about 3,900 bytes for these twenty objects.
  expect(addText.mock.calls.reduce((sum, [bytes]) => sum + bytes, 0)).toBeGreaterThan(3900);
});

test('a name asks for few decoders, however many unknown charsets it has', async () => {
  const asked = [];
  vi.stubGlobal(
    'TextDecoder',
    class extends TextDecoder {
      constructor(label, options) {
        asked.push(label);
        super(label, options);
      }
    },
  );
  onTestFinished(() => vi.unstubAllGlobals());
  const name = Array.from({ length: 60 }, (_, at) => `=?x${at}?Q?a?=`).join('');
  const { files } = await receive([['f', 'text', name]]);
  expect(files[0].originalname).toBe(name);
  expect(asked.filter((label) => /^x\d/.test(label))).toHaveLength(3);
});

test('a name may mix charsets', async () => {
  const { files } = await receive([['f', 'text', '=?UTF-8?Q?=C3=A9?= =?koi8-r?Q?=D1?=.txt']]);
  expect(files[0].originalname).toBe('éя.txt');
});
