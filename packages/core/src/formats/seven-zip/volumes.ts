import { SevenZip } from '../catalogue/index.js';
import { type Integrity, unchecked } from '../facts.js';
import type { FileType } from '../file-type.js';

const FIRST_VOLUME = /\.0+1$/;

/** 7-Zip makes volumes by cutting one archive into pieces, so only its name tells the first from a file that was cut. */
export function allowingForVolumes(integrity: Integrity, type: FileType, name = ''): Integrity {
  const isVolume = integrity.status === 'truncated' && type.is(SevenZip) && FIRST_VOLUME.test(name);
  return isVolume ? unchecked('it is the first of several volumes') : integrity;
}
