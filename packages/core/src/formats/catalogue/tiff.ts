import { type FileType, format } from '../file-type.js';
import { inTiff, Tag, type TiffFront } from '../tiff/reader.js';

/** TIFF 6.0 and BigTIFF. */
export const Tiff: FileType = format({
  name: 'TIFF image',
  label: 'TIFF',
  mime: 'image/tiff',
  aliases: ['image/tif', 'image/x-tiff'],
  extensions: ['tif', 'tiff'],
  category: 'image',
  magic: ['"II" 2A 00', '"MM" 00 2A', '"II" 2B 00', '"MM" 00 2B'],
});

/** Canon raw, version 2. */
export const Cr2: FileType = format({
  name: 'Canon raw photo',
  mime: 'image/x-canon-cr2',
  extensions: ['cr2'],
  parent: Tiff,
  magic: { offset: 8, bytes: '"CR" 02' },
});

/** Adobe Digital Negative. Any maker may write it, so it is tried before their own formats. */
export const Dng: FileType = format({
  name: 'DNG raw photo',
  mime: 'image/x-adobe-dng',
  aliases: ['image/dng'],
  extensions: ['dng'],
  parent: Tiff,
  rank: -1,
  probe: inTiff(({ fields }) => fields.has(Tag.DngVersion)),
});

/** Nikon raw. */
export const Nef: FileType = format({
  name: 'Nikon raw photo',
  mime: 'image/x-nikon-nef',
  extensions: ['nef', 'nrw'],
  parent: Tiff,
  probe: inTiff((front) =>
    front.make ? front.make.startsWith('NIKON') && hidesMainImage(front) : opensLikeNef(front),
  ),
});

/** Sony raw. */
export const Arw: FileType = format({
  name: 'Sony raw photo',
  mime: 'image/x-sony-arw',
  extensions: ['arw', 'sr2'],
  parent: Tiff,
  probe: inTiff(
    (front) => front.make.startsWith('SONY') && (hidesMainImage(front) || front.fields.has(Tag.DngPrivateData)),
  ),
});

/** Pentax raw: sensor data in the first directory. */
export const Pef: FileType = format({
  name: 'Pentax raw photo',
  mime: 'image/x-pentax-pef',
  extensions: ['pef'],
  parent: Tiff,
  probe: inTiff(({ make, fields }) => /^(?:PENTAX|RICOH)/.test(make) && fields.get(Tag.Photometric)?.value === 32_803),
});

/** Olympus raw. */
export const Orf: FileType = format({
  name: 'Olympus raw photo',
  mime: 'image/x-olympus-orf',
  extensions: ['orf'],
  category: 'image',
  magic: ['"IIRO" 08 00', '"IIRS" 08 00', '"MMOR" 00 00'],
});

/** Panasonic raw. */
export const Rw2: FileType = format({
  name: 'Panasonic raw photo',
  mime: 'image/x-panasonic-rw2',
  extensions: ['rw2', 'rwl'],
  category: 'image',
  magic: '"IIU" 00 ?? 00 00 00',
});

/** Fujifilm raw. */
export const Raf: FileType = format({
  name: 'Fujifilm raw photo',
  mime: 'image/x-fujifilm-raf',
  aliases: ['image/x-fuji-raf'],
  extensions: ['raf'],
  category: 'image',
  magic: '"FUJIFILMCCD-RAW"',
});

/** A TIFF exported from a raw file keeps the maker's name, but has the picture itself in its first directory. */
function hidesMainImage({ fields }: TiffFront): boolean {
  return fields.has(Tag.SubIfds) && fields.get(Tag.SubfileType)?.value === 1;
}

/** For a file cut before the maker's name: Nikon opens with an uncompressed preview of 160 by 120. */
function opensLikeNef({ fields }: TiffFront): boolean {
  const values = [Tag.SubfileType, Tag.Width, Tag.Height, Tag.Compression].map((tag) => fields.get(tag)?.value);
  return fields.has(Tag.Make) && values.join() === '1,160,120,1';
}
