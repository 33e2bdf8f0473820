import { BudgetedMap } from '../../../io/collections.js';

const PAGE_LENGTH = 64;
const PAGE_SIZE = 8 * PAGE_LENGTH + 64;

/** A number for each object. Objects are numbered densely, so pages take a sixth of the memory of a `Map`. */
export class NumberMap {
  private readonly pages = new BudgetedMap<number, number[]>(PAGE_SIZE);

  get(key: number): number | undefined {
    const value = this.pages.get(Math.floor(key / PAGE_LENGTH))?.[key % PAGE_LENGTH];
    return Number.isNaN(value) ? undefined : value;
  }

  has(key: number): boolean {
    return this.get(key) !== undefined;
  }

  set(key: number, value: number): void {
    const index = Math.floor(key / PAGE_LENGTH);
    let page = this.pages.get(index);
    if (!page) {
      page = new Array<number>(PAGE_LENGTH).fill(Number.NaN);
      this.pages.set(index, page);
    }
    page[key % PAGE_LENGTH] = value;
  }

  *[Symbol.iterator](): Iterator<[key: number, value: number]> {
    for (const [index, page] of this.pages) {
      for (let at = 0; at < PAGE_LENGTH; at++) if (!Number.isNaN(page[at])) yield [index * PAGE_LENGTH + at, page[at]];
    }
  }
}

/** What a number takes in a list, which grows by half and is copied as it does. */
export const NUMBER_SIZE = 20;
