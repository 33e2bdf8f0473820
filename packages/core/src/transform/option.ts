import { stripMetadata } from './strip-metadata.js';
import type { Transform } from './transform.js';

/** One transform or a list of them, as a list. It throws for anything else. */
export function transformsOf(given: Transform | readonly Transform[] | undefined): readonly Transform[] {
  const all = given === undefined ? [] : [given].flat();
  if (!all.every((one) => typeof one === 'function')) {
    throw new TypeError('transform is a list of functions, such as [stripMetadata()].');
  }
  const uncalled = all.map(factoryName).find(Boolean);
  if (uncalled) throw new TypeError(`${uncalled} makes a transform, so it has to be called. Write ${uncalled}().`);
  return all;
}

const FACTORY: unique symbol = /* @__PURE__ */ Symbol.for('filevet.transformFactory');

/** Marks a function that makes transforms, so that it is not taken for one. */
export function markAsFactory(factory: object, name: string): void {
  Object.defineProperty(factory, FACTORY, { value: name });
}

function factoryName(given: object): string | undefined {
  // Marking this one would keep it in every browser bundle.
  return given === stripMetadata ? 'stripMetadata' : (given as { [FACTORY]?: string })[FACTORY];
}
