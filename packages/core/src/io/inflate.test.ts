import { deflateRawSync, deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bytes, noise, patched } from '../../../../test/fixtures/bytes.js';
import { Inflater, portableEngine } from './inflate.js';
import { nativeEngine } from './inflate-native.js';

const content = bytes(noise(3000), 'words '.repeat(3000));

function run(inflater, packed, feedSize) {
  const pieces = [];
  for (let at = 0; at < packed.length && inflater.state === 'hungry'; at += feedSize) {
    inflater.feed(packed.subarray(at, at + feedSize));
    while (inflater.state === 'flowing') pieces.push(inflater.next().slice());
  }
  return Buffer.concat(pieces);
}

test('the native engine passes its trial on this version of Node', () => {
  expect(nativeEngine('raw')).toBeDefined();
});

describe.each([
  ['native', nativeEngine],
  ['portable', portableEngine],
])('the %s engine', (_name, engine) => {
  const inflaterOf = (wrapper, outputSize = 1000) => new Inflater(wrapper, outputSize, engine(wrapper));

  test.each([1, 7, 100_000])('inflates what is fed %i bytes at a time', (feedSize) => {
    for (const outputSize of [1, 1000, content.length]) {
      const inflater = inflaterOf('zlib', outputSize);
      expect(run(inflater, deflateSync(content), feedSize).equals(content)).toBe(true);
      expect(inflater.state).toBe('done');
    }
  });

  test('leaves what follows the data unread, and stays hungry on data that was cut', () => {
    const inflater = inflaterOf('raw');
    run(inflater, bytes(deflateRawSync(content), 'rest'), 100_000);
    expect([inflater.state, inflater.unread]).toEqual(['done', 4]);
    inflater.reset();
    run(inflater, deflateRawSync(content).subarray(0, -1), 100_000);
    expect(inflater.state).toBe('hungry');
  });

  test('names a fault, and works again after a reset', () => {
    const [inflater, packed] = [inflaterOf('zlib'), deflateSync(content)];
    run(inflater, patched(packed, packed.length - 2, [0, 0]), 500);
    expect([inflater.state, inflater.fault]).toEqual(['bad', 'incorrect data check']);
    inflater.reset();
    expect(run(inflater, packed, 500).equals(content)).toBe(true);
  });

  test('ignores a header that understates the window', () => {
    const far = bytes(noise(3000), noise(3000));
    expect(run(inflaterOf('zlib'), patched(deflateSync(far), 0, [0x08, 0x1d]), 500).equals(far)).toBe(true);
  });
});
