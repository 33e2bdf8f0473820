import type { EntryDetector } from '../formats/inspector.js';
import { extensionOf } from '../names/extension.js';
import { detectIn } from './detect.js';
import { Prefix } from './prefix.js';
import type { TypeTree } from './tree.js';

/** Lets an archive's inspector name the entries, by the same types as the archive was named by. */
export function entryDetector(tree: TypeTree): EntryDetector {
  return (bytes, name, isWhole) => {
    if (isWhole) return detectIn(tree, bytes, name).type;
    const { type, partial } = new Prefix(tree, bytes, extensionOf(name)).detect();
    return partial ? undefined : type;
  };
}
