import { isCustom } from '../formats/define.js';
import { type FileType, isFileType, isSubtype } from '../formats/file-type.js';
import { Unknown } from '../formats/unknown.js';
import type { Input } from '../io/sources/input.js';
import type { ByteStream } from '../io/sources/source.js';
import type { Bytes } from '../io/views.js';
import { type DetectFromOptions, type DetectOptions, detectFromIn, detectIn, type Peeked, peekIn } from './detect.js';
import { isSupportedIn, listTypesIn, type TypeFilter, typesCalled } from './lookup.js';
import { builtInTree, TypeTree } from './tree.js';
import type { Detection } from './walk.js';

/** The detection functions with their own list of types. Changing one detector does not affect others. */
export interface Detector {
  /** Adds types, with any parents that it lacks. Custom types are tried before built-in ones. */
  add(...types: FileType[]): this;
  /** Removes types and their descendants. */
  remove(...types: FileType[]): this;
  detect(bytes: Bytes, options?: DetectOptions): Detection;
  detectFrom(input: Input, options?: DetectFromOptions): Promise<Detection>;
  peek(stream: ByteStream, options?: DetectFromOptions): Promise<Peeked>;
  listTypes(filter?: TypeFilter): FileType[];
  findType(extensionOrMime: string): FileType | undefined;
  isSupported(extensionOrMime: string): boolean;
}

/** A registered symbol, so that either build can read the other's detector. */
const TREE: unique symbol = /* @__PURE__ */ Symbol.for('filevet.tree');

/**
 * A detector that starts with the built-in types and those given.
 * @example
 * const detector = createDetector([Invoice]).remove(Apng);
 */
export function createDetector(types: readonly FileType[] = []): Detector {
  let tree = withTypes(builtInTree(), types);
  const detector: Detector = {
    add(...added) {
      tree = withTypes(tree, added);
      return detector;
    },
    remove(...removed) {
      const stays = (type: FileType): boolean => !removed.some((gone) => type.is(gone));
      tree = new TypeTree(tree.builtIn.filter(stays), tree.custom.filter(stays), [...tree.removed, ...removed]);
      return detector;
    },
    detect: (bytes, options) => detectIn(tree, bytes, options?.name),
    detectFrom: (input, options) => detectFromIn(tree, input, options),
    peek: (stream, options) => peekIn(tree, stream, options),
    listTypes: (filter) => listTypesIn(tree, filter),
    findType: (extensionOrMime) => typesCalled(tree, extensionOrMime)[0],
    isSupported: (extensionOrMime) => isSupportedIn(tree, extensionOrMime),
  };
  return Object.defineProperty(detector, TREE, { get: () => tree });
}

/** The types that a detector has now, or the built-in ones. */
export function treeOf(detector: Detector | undefined): TypeTree {
  if (detector === undefined) return builtInTree();
  const tree = (detector as { [TREE]?: TypeTree } | null)?.[TREE];
  if (!tree) throw new TypeError('detector is not one that createDetector made.');
  return tree;
}

/** A tree that also has these types and their ancestors; the same tree when it has them all. */
export function withTypes(tree: TypeTree, types: readonly FileType[]): TypeTree {
  const missing = new Map<string, FileType>();
  for (const given of types) {
    if (!isFileType(given)) throw new TypeError('Expected a type, as defineType makes one.');
    if (isSubtype(given) && tree.subtypesCalled(given.ext).some(({ id }) => id === given.id)) continue;
    for (let type: FileType | undefined = given; type && !isIn(tree, type); type = type.parent) {
      missing.set(type.id, type);
    }
  }
  if (missing.size === 0) return tree;
  const added = [...missing.values()];
  const others = (type: FileType): boolean => !missing.has(type.id);
  return new TypeTree(
    [...tree.builtIn.filter(others), ...added.filter((type) => !isCustom(type))],
    [...tree.custom.filter(others), ...added.filter(isCustom)],
    tree.removed,
  );
}

/** A custom type with the MIME type and extension of a built-in one takes its place. */
function isIn(tree: TypeTree, type: FileType): boolean {
  return isCustom(type) ? tree.custom.includes(type) : type.is(Unknown) || tree.listed.some(({ id }) => id === type.id);
}
