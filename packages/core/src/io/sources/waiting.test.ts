import { Readable } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { bytes, noise } from '../../../../../test/fixtures/bytes.js';
import { png } from '../../../../../test/fixtures/images.js';
import { detectFrom, inspect, validate } from '../../index.js';

const never = () => new Promise(() => {});
const soon = () => ({ signal: AbortSignal.timeout(10) });

async function* emptyForEver() {
  for (;;) yield new Uint8Array(0);
}

test.each([
  ['a read', () => ({ size: 9, read: never })],
  ['open', () => ({ open: never })],
  ['close', () => ({ open: async () => ({ content: Readable.from([png()]), close: never }) })],
  ['a stream', () => new Readable({ read() {} })],
  ['a stream of empty chunks', emptyForEver],
])('the signal interrupts %s that never ends', async (_what, input) => {
  const timedOut = { name: 'TimeoutError' };
  await expect(validate(input(), {}, soon())).rejects.toMatchObject(timedOut);
  await expect(inspect(input(), soon())).rejects.toMatchObject(timedOut);
  await expect(detectFrom(input(), soon())).rejects.toMatchObject(timedOut);
});

test('the signal interrupts a decoder', async () => {
  await expect(inspect(png(), { decoder: { decode: never }, ...soon() })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test('a source that opens too late is closed', async () => {
  const opened = { content: new Readable({ read() {} }), close: vi.fn() };
  let finishOpening: (value: unknown) => void;
  const open = () =>
    new Promise((resolve) => {
      finishOpening = resolve;
    });
  await expect(validate({ open }, {}, soon())).rejects.toMatchObject({ name: 'TimeoutError' });
  finishOpening(opened);
  await vi.waitFor(() => expect(opened.close).toHaveBeenCalledOnce());
  expect(opened.content.destroyed).toBe(true);
});

test('a stream or a source that gives one byte at a time is read whole', async () => {
  const content = bytes(png(), noise(20_000));
  async function* byteByByte() {
    for (const byte of content) yield Uint8Array.of(byte);
  }
  const rules = { checks: [async (_file, { bytes }) => content.equals(await bytes())] };
  const source = { size: content.length, read: (offset) => content.subarray(offset, offset + 1) };
  expect([(await validate(byteByByte(), rules)).ok, (await validate(source, rules)).ok]).toEqual([true, true]);
});
