import { expect, test } from 'vitest';
import { runUnderBudget } from '../workers/task.js';
import { Budget, isPauseDue, noteTooComplex, release, reserve, spend, tooComplex } from './budget.js';
import { append, BudgetedMap, BudgetedSet } from './collections.js';
import { PAUSE } from './parser.js';
import { MemorySource } from './sources/source.js';

function outcomeOf(reader) {
  const task = { run: (_file, _options, runParser) => runParser(reader()) };
  const budget = new Budget({ work: 2_000_000, memory: 10_000, unpacked: 0 });
  return runUnderBudget(task, { source: new MemorySource(new Uint8Array(1000)) }, undefined, budget);
}

const forever = (step) =>
  function* () {
    for (let count = 0; ; count++) yield step(count) ?? PAUSE;
  };

test.each([
  ['reads', forever(() => ({ offset: 0, length: 1000 })), 'work'],
  ['pauses', forever(() => undefined), 'work'],
  ['charges what is not a number', forever(() => spend(Number.NaN)), 'work'],
  ['fills a list', forever(() => append([], {})), 'memory'],
  ['fills a set', forever((count) => void new BudgetedSet().add(`${count}`)), 'memory'],
  ['fills a map', forever((count) => void new BudgetedMap().set(count, 0)), 'memory'],
])('a reader that %s for ever is ended', async (_, reader, resource) => {
  expect((await outcomeOf(reader)).tooComplex).toContain(resource);
});

test('a reader cannot turn a passed bound into a result', async () => {
  function* catching() {
    yield PAUSE;
    try {
      tooComplex('it has too many parts');
    } catch {
      return 'damaged';
    }
  }
  function* noting() {
    yield PAUSE;
    noteTooComplex('it has too many parts');
    return 'intact';
  }
  expect(await outcomeOf(catching)).toEqual({ tooComplex: 'it has too many parts' });
  expect(await outcomeOf(noting)).toEqual({ tooComplex: 'it has too many parts' });
});

test('memory that is released can be used again, and a pause falls due by work', async () => {
  function* reader() {
    let pauses = 0;
    for (let round = 0; round < 100; round++) {
      reserve(9000);
      release(9000);
      spend(12_000);
      if (!isPauseDue()) continue;
      pauses++;
      yield PAUSE;
    }
    return pauses;
  }
  expect(await outcomeOf(reader)).toEqual({ result: 2 });
});
