import type { FileType } from '../formats/file-type.js';
import { CONTAINER_INSPECTORS } from './container-inspectors.js';
import type { Inspector } from './inspector.js';
import { MEDIA_INSPECTORS } from './media-inspectors.js';

let byTypeId: Map<string, Inspector> | undefined;

/** The inspector of a type, or of its nearest ancestor that has one. */
export function inspectorFor(type: FileType): Inspector | undefined {
  byTypeId ??= new Map([...MEDIA_INSPECTORS, ...CONTAINER_INSPECTORS].map(([{ id }, inspector]) => [id, inspector]));
  return byTypeId.get(type.id) ?? (type.parent && inspectorFor(type.parent));
}
