import { Xml } from '../formats/catalogue/markup.js';
import { type FileType, isSubtype } from '../formats/file-type.js';
import { Unknown } from '../formats/unknown.js';
import { extensionOf } from './extension.js';

/** Extensions that a type lists beside its usual one, and that stand for a format of their own. */
const DISTINCT = /^(?:geojson|ipynb|gltf|har|webmanifest|ini|cfg|conf|plist|xsd|rdf|m3u|p7[sbc])$/;

/**
 * The extension and MIME type to store a file under. A web server would run what is stored as `.php` or `.html`, and a
 * browser may run what it is served as XML, so such a type is kept only where an `allow` rule admitted it.
 */
export function storedAs(type: FileType, name: string, wasAllowed: boolean): { ext: string; mime: string } {
  if (!wasAllowed && (type.active || type.is(Xml))) {
    const isServedAsData = isSubtype(type) && !type.aliases.some((alias) => alias.endsWith('xml'));
    return { ext: isServedAsData ? type.ext : Unknown.ext, mime: Unknown.mime };
  }
  const own = extensionOf(name);
  return { ext: DISTINCT.test(own) && type.extensions.includes(own) ? own : type.ext, mime: type.mime };
}
