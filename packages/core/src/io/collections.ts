// Collections for what a reader keeps from a file. Each charges the budget as it grows.
import { ITEM_SIZE, release, reserve } from './budget.js';

/** What an entry with a number for its key takes of the heap, apart from its value. */
const ENTRY_SIZE = 48;

const sizeOfKey = (key: unknown): number => (typeof key === 'string' ? ENTRY_SIZE + 2 * key.length : ENTRY_SIZE);

/** Adds to a list. `size` is what the item takes of the heap, with any strings and lists that it alone holds. */
export function append<Item>(list: Item[], item: Item, size: number = ITEM_SIZE): void {
  reserve(size);
  list.push(item);
}

export class BudgetedSet<Key> extends Set<Key> {
  override add(key: Key): this {
    if (!this.has(key)) reserve(sizeOfKey(key));
    return super.add(key);
  }

  override delete(key: Key): boolean {
    if (this.has(key)) release(sizeOfKey(key));
    return super.delete(key);
  }

  override clear(): void {
    for (const key of this) this.delete(key);
  }
}

export class BudgetedMap<Key, Value> extends Map<Key, Value> {
  /** `valueSize` is what each value takes of the heap, where it is not charged as it is made. */
  constructor(private readonly valueSize: number = 0) {
    super();
  }

  override set(key: Key, value: Value): this {
    if (!this.has(key)) reserve(sizeOfKey(key) + this.valueSize);
    return super.set(key, value);
  }

  override delete(key: Key): boolean {
    if (this.has(key)) release(sizeOfKey(key) + this.valueSize);
    return super.delete(key);
  }

  override clear(): void {
    for (const key of this.keys()) this.delete(key);
  }
}

/** Zeroed bytes, of a length that a file has a say in. */
export function allocate(length: number): Uint8Array {
  reserve(length);
  return new Uint8Array(length);
}
