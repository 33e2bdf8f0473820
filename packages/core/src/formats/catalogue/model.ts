import { hasText, latin1, u32le } from '../../io/bytes.js';
import type { Subject } from '../../io/subject.js';
import { type FileType, format } from '../file-type.js';
import { notText } from '../text/charset.js';

/** Binary glTF. */
export const Glb: FileType = format({
  name: 'glTF model',
  mime: 'model/gltf-binary',
  extensions: ['glb'],
  category: 'model',
  magic: '"glTF" ?? 00 00 00',
});

/** A stereolithography mesh, as text or binary. */
export const Stl: FileType = format({
  name: 'STL model',
  mime: 'model/stl',
  aliases: ['application/sla'],
  extensions: ['stl'],
  category: 'model',
  rank: 2,
  test: isStl,
});

/** Binary Autodesk FBX. */
export const Fbx: FileType = format({
  name: 'FBX model',
  mime: 'application/vnd.autodesk.fbx',
  aliases: ['application/x.autodesk.fbx'],
  extensions: ['fbx'],
  category: 'model',
  magic: '"Kaydara FBX Binary  " 00',
});

/** An uncompressed Blender scene. */
export const Blend: FileType = format({
  name: 'Blender scene',
  label: 'Blender',
  mime: 'application/x-blender',
  extensions: ['blend'],
  category: 'model',
  magic: '"BLENDER"',
  test: notText,
});

/** A Draco mesh or point cloud. */
export const Draco: FileType = format({
  name: 'Draco model',
  label: 'Draco',
  mime: 'application/vnd.google.draco',
  extensions: ['drc'],
  category: 'model',
  magic: '"DRACO"',
  test: notText,
});

/** A SketchUp model, which opens with its name in UTF-16. */
export const Skp: FileType = format({
  name: 'SketchUp model',
  label: 'SketchUp',
  mime: 'application/vnd.sketchup.skp',
  extensions: ['skp'],
  category: 'model',
  magic: 'FF FE FF 0E "S" 00 "k" 00 "e" 00 "t" 00',
});

/** An AutoCAD drawing, which opens with its version. */
export const Dwg: FileType = format({
  name: 'AutoCAD drawing',
  mime: 'image/vnd.dwg',
  aliases: ['application/acad'],
  extensions: ['dwg'],
  category: 'model',
  magic: ['"AC10"', '"AC1."', '"AC2."'],
  test: notText,
});

/** AutoCAD's exchange format, as text or binary. */
export const Dxf: FileType = format({
  name: 'DXF drawing',
  mime: 'image/vnd.dxf',
  aliases: ['application/dxf'],
  extensions: ['dxf'],
  category: 'model',
  rank: 2,
  test: (head) =>
    hasText(head, 0, 'AutoCAD Binary DXF') ||
    (head[0] <= 0x39 && /^\s*(?:999 *\r?\n.*\r?\n *){0,20}0 *\r?\nSECTION\s+2\s/.test(latin1(head, 0, 1024))),
});

/** The binary form has no signature, only a count of 50-byte triangles that must match the size. */
function isStl(head: Uint8Array, subject: Subject): boolean {
  if (opensAsTextStl(head) && !notText(head)) return true;
  // Read as a count, text gives over 150 million, and is spared the search for control characters.
  const count = u32le(head, 80);
  return count > 0 && count < 0x09000000 && notText(head) && 84 + 50 * count === subject.size;
}

const opensAsTextStl = (head: Uint8Array): boolean =>
  /^\s*solid\b.*[\r\n]\s*(?:facet\s+normal|endsolid)/i.test(latin1(head, 0, 512));
