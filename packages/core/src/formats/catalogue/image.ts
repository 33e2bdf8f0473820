import { type FileType, format } from '../file-type.js';

/** https://www.w3.org/Graphics/JPEG/itu-t81.pdf, annex B */
export const Jpeg: FileType = format({
  name: 'JPEG image',
  label: 'JPEG',
  mime: 'image/jpeg',
  aliases: ['image/jpg', 'image/pjpeg'],
  extensions: ['jpg', 'jpeg', 'jpe', 'jfif'],
  category: 'image',
  magic: 'FF D8 FF',
});

/** https://www.w3.org/TR/png-3/#5PNG-file-signature */
export const Png: FileType = format({
  name: 'PNG image',
  mime: 'image/png',
  aliases: ['image/x-png'],
  extensions: ['png'],
  category: 'image',
  magic: '89 "PNG" 0D 0A 1A 0A',
});
