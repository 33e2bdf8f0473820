import { fileTypeFromBuffer } from 'file-type';
import { detect } from 'filevet';
import magicBytes from 'magic-bytes.js';
import { WASMagic } from 'wasmagic';

const libmagic = await WASMagic.create();

/** Each gives what its library gives. */
export const DETECTORS = {
  filevet: (bytes) => detect(bytes),
  'magic-bytes.js': (bytes) => magicBytes.filetypeinfo(bytes),
  'file-type': (bytes) => fileTypeFromBuffer(bytes),
  libmagic: (bytes) => libmagic.detect(bytes),
};

export const on = (bytes) =>
  Object.fromEntries(Object.entries(DETECTORS).map(([name, run]) => [name, () => run(bytes)]));
