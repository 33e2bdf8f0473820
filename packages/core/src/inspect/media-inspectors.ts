import type { FileType } from '../formats/file-type.js';
import type { Inspector } from './inspector.js';

export const MEDIA_INSPECTORS: readonly (readonly [FileType, Inspector])[] = [];
