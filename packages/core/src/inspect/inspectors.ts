import type { FileType } from '../formats/file-type.js';
import type { Inspector } from '../formats/inspector.js';
import { ARCHIVE_INSPECTORS } from './archive/inspectors.js';
import { AUDIO_INSPECTORS } from './audio/inspectors.js';
import { DOCUMENT_INSPECTORS } from './document/inspectors.js';
import { IMAGE_INSPECTORS } from './image/inspectors.js';
import { MEDIA_INSPECTORS } from './media/inspectors.js';
import { TEXT_INSPECTORS } from './text/inspectors.js';

/** An inspector whose code is loaded when the first file of its kind comes, so that a cold start pays for no others. */
export interface LazyInspector {
  loaded: Inspector | undefined;
  load(): Promise<Inspector>;
}

let byId: Map<string, LazyInspector> | undefined;

function listInspectors(): Map<string, LazyInspector> {
  const all = [
    IMAGE_INSPECTORS,
    MEDIA_INSPECTORS,
    AUDIO_INSPECTORS,
    ARCHIVE_INSPECTORS,
    DOCUMENT_INSPECTORS,
    TEXT_INSPECTORS,
  ].flat();
  return new Map(all.map(([{ id }, load]) => [id, { loaded: undefined, load }]));
}

/** The inspector of a type, or of its nearest ancestor that has one. */
export function inspectorFor(type: FileType): LazyInspector | undefined {
  byId ??= listInspectors();
  return byId.get(type.id) ?? (type.parent && inspectorFor(type.parent));
}
