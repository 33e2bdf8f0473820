// Tiny files that unpack to much. Here `size` is what they unpack to. Those of PDF are in pdf.ts.
import { gzipSync } from 'node:zlib';
import { tar, zip } from '../../fixtures/archives.js';
import { bytes, zeros } from '../../fixtures/bytes.js';
import { cleaned, fill, strictly } from '../repeat.js';

const TYPES = '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">';
const WORD = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml';
const MAIN = `<Override PartName="/word/document.xml" ContentType="${WORD}"/>`;
const BODY = '<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>';

const docx = (types, body) =>
  zip([
    ['[Content_Types].xml', bytes(TYPES, MAIN, types, '</Types>')],
    ['word/document.xml', bytes(BODY, body, '</w:body></w:document>')],
  ]);
const odt = (body) =>
  zip([
    ['mimetype', 'application/vnd.oasis.opendocument.text', { method: 0 }],
    ['META-INF/manifest.xml', '<manifest/>'],
    ['content.xml', bytes('<document-content>', body, '</document-content>')],
  ]);

export default {
  'zeros.gz': (size) => gzipSync(zeros(size)),
  'empty entries.tar.gz': strictly((size) => gzipSync(fill(size, tar([['a', '']]).subarray(0, 512)))),
  'content types.docx': (size) => docx(fill(size, '<Default Extension="a" ContentType="b"/>'), ''),
  'references in a content type.docx': (size) => docx(bytes('<Default a="', fill(size * 0.25, '&#9;'), '"/>'), ''),
  'paragraphs.docx': strictly((size) => docx('', fill(size, '<w:p/>'))),
  'open fields.docx': strictly((size) => docx('', fill(size, '<w:fldChar w:fldCharType="begin"/>'))),
  'nested elements.docx': strictly((size) => docx('', fill(size, '<w:p>'))),
  'escapes in a formula.docx': strictly((size) => docx('', bytes('<f>', fill(size * 0.4, '_x0041_'), '</f>'))),
  'links after a long tag.odt': strictly((size) =>
    odt(bytes('<a b="', fill(2 ** Math.floor(Math.log2(size / 20)), 'b'), '"/>', fill(size / 10, '<a href="x"/>'))),
  ),
  'a long path.odt': strictly((size) => odt(bytes('<object href="', fill(size / 11, 'a/'), '."/>'))),
  'references in a path.docx': cleaned((size) =>
    docx('', fill(size, bytes('<w:docPr name="c:/', fill(Math.min(size / 13, 4e6), '%5c'), '"/>'))),
  ),
  'tracked changes.docx': cleaned((size) => docx('', fill(size, '<w:ins w:author="a"/>'))),
};
