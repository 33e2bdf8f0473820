import type { FileType } from '../formats/file-type.js';
import type { Inspector } from '../formats/inspector.js';
import { capabilityOf } from '../formats/registry.js';

/** Holds an inspector once it is loaded, since an import is slow even of a module that is there. */
export interface LazyInspector {
  loaded: Inspector | undefined;
  load(): Promise<Inspector>;
}

const byLoader = new Map<unknown, LazyInspector>();

export function inspectorFor(type: FileType): LazyInspector | undefined {
  const load = capabilityOf(type, 'inspect');
  if (load && !byLoader.has(load)) byLoader.set(load, { loaded: undefined, load });
  return byLoader.get(load);
}
