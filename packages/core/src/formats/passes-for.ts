import {
  M4a,
  M4b,
  Mka,
  Mkv,
  MkvAudio,
  Mp4,
  Mp4Audio,
  Mp4Audiobook,
  ThreeG2,
  ThreeG2Audio,
  ThreeGp,
  ThreeGpAudio,
} from './catalogue/index.js';
import type { FileType } from './file-type.js';

const KIN: readonly (readonly [FileType, readonly FileType[]])[] = [
  [Mp4Audio, [Mp4, M4a]],
  [Mp4Audiobook, [Mp4Audio, M4b]],
  [ThreeGpAudio, [ThreeGp]],
  [ThreeG2Audio, [ThreeG2]],
  [MkvAudio, [Mkv, Mka]],
];

/**
 * Sound alone in a container for video says nothing of which it was meant as. It is allowed wherever the container
 * is, by a group too, and wherever the audio type of that container is.
 */
export function passesFor(type: FileType): readonly FileType[] {
  return KIN.find(([{ id }]) => id === type.id)?.[1] ?? [];
}
