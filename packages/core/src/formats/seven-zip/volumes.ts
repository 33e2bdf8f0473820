import { type Integrity, unchecked } from '../facts.js';

const FIRST_VOLUME = /\.0+1$/;

/** 7-Zip makes volumes by cutting one archive into pieces, so only its name tells the first from a file that was cut. */
export function excuseFirstVolume(integrity: Integrity, name: string): Integrity {
  const isVolume = integrity.status === 'truncated' && FIRST_VOLUME.test(name);
  return isVolume ? unchecked('it is the first of several volumes') : integrity;
}
