import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { andFinally, andThen, attempt } from './awaitable.js';
import { runParser } from './driver.js';
import { MemorySource } from './sources/source.js';

const double = (value) => value * 2;
const reasonOf = (error) => error.message;
const fail = () => {
  throw new Error('failed');
};

test('a step runs at once on a value, and later on a promise of any realm', async () => {
  expect(andThen(2, double)).toBe(4);
  await expect(andThen(Promise.resolve(2), double)).resolves.toBe(4);
  await expect(andThen(runInNewContext('Promise.resolve(2)'), double)).resolves.toBe(4);
});

test('an attempt hands on a throw and a rejection alike, but not a fault of its next step', async () => {
  expect(attempt(fail, double, reasonOf)).toBe('failed');
  await expect(attempt(async () => fail(), double, reasonOf)).resolves.toBe('failed');
  expect(() => attempt(() => 2, fail, reasonOf)).toThrow('failed');
  await expect(attempt(async () => 2, fail, reasonOf)).rejects.toThrow('failed');
});

test('cleaning up follows a result, a throw and a rejection, and waits for a promise', async () => {
  let count = 0;
  const cleanUp = () => count++;
  expect(andFinally(() => 2, cleanUp)).toBe(2);
  expect(() => andFinally(fail, cleanUp)).toThrow('failed');
  const later = andFinally(async () => fail(), cleanUp);
  expect(count).toBe(2);
  await expect(later).rejects.toThrow('failed');
  expect(count).toBe(3);
});

test('a parser gives the same result from memory and from a source that makes it wait', async () => {
  function* sum() {
    let total = 0;
    for (let offset = 0; offset < 4; offset++) total += (yield { offset, length: 1 })[0];
    return total;
  }
  const memory = new MemorySource(Uint8Array.of(1, 2, 3, 4));
  const later = async (offset, length) => memory.read(offset, length);
  const sometimes = (offset, length) => (offset % 2 ? later(offset, length) : memory.read(offset, length));
  for (const source of [memory, { size: 4, read: later }, { size: 4, read: sometimes }])
    expect(await runParser(sum(), source)).toBe(10);
});
