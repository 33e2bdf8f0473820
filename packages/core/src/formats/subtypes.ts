// Types that only a name tells from their parent. There are hundreds, so they are words in a table and not exports,
// and each is made when a file or a rule first names it. A subtype has its parent's MIME type and category, since the
// bytes show no more than that. So every group, wildcard and check treats it as it does the parent.

import { Zip } from './catalogue/archive.js';
import { Otf, Ttf } from './catalogue/font.js';
import { Heic, Heif, Mov, Mp4, Mp4Audio, ThreeG2, ThreeG2Audio, ThreeGp, ThreeGpAudio } from './catalogue/iso-media.js';
import { Xml } from './catalogue/markup.js';
import { Csv, Ics, Json, Ndjson, Text, Tsv } from './catalogue/text.js';
import { type FileType, format, SUBTYPE } from './file-type.js';

/**
 * Extensions, each with the MIME type that a rule may also name it by; `application/` is left out. None may be one that
 * a server, a shell or a browser runs, that installs something, or that a server takes its own settings from.
 */
const formats = (): readonly (readonly [parents: readonly FileType[], extensions: string])[] => [
  [
    [Zip],
    // Design and animation; 3D and maps; signed documents; books and office; music; data and learning.
    'sketch fig xd lottie=zip+dotlottie procreate brushset kra=x-krita ora=image/openraster idml penpot cdr pxz xmind mmap ' +
      'usdz=model/vnd.usdz+zip f3d f3z fcstd sh3d ifczip bcf bcfzip qgz ' +
      'asice=vnd.etsi.asic-e+zip asics=vnd.etsi.asic-s+zip sce scs bdoc edoc pkpass=vnd.apple.pkpass ofd ' +
      'cbz=vnd.comicbook+zip fbz hwpx goodnotes ' +
      'mxl=vnd.recordare.musicxml mscz gp dawproject ' +
      'npz twbx pbix ggb=vnd.geogebra.file sb3 apkg imscc qdpx',
  ],
  [
    [Xml],
    // Diagrams; maps and sport; 3D; subtitles and video; banking; music; books and translation; data.
    'drawio=vnd.jgraph.mxfile dio bpmn dmn graphml gexf xmi mm opml=text/x-opml xmp ' +
      'gml=gml+xml osm=vnd.openstreetmap.data+xml tcx=vnd.garmin.tcx+xml qgs sld landxml ' +
      'dae=model/vnd.collada+xml amf ifcxml urdf ' +
      'ttml=ttml+xml dfxp itt fcpxml mpd=dash+xml xspf=xspf+xml ' +
      'xbrl camt ubl ' +
      'musicxml=vnd.recordare.musicxml+xml mscx mei ' +
      'fb2=x-fictionbook+xml dita=dita+xml tei=tei+xml enex xlf=xliff+xml xliff tmx tbx ' +
      'owl=rdf+xml wsdl=wsdl+xml twb',
  ],
  [[Json], 'excalidraw tldr topojson czml jsonld=ld+json avsc babylon bbmodel tmj arb sarif canvas'],
  [[Json, Ndjson], 'geojsonl geojsons'],
  [[Json, Text], 'jsonc json5=json5'],
  [[Xml, Text], 'ofx=x-ofx qfx=vnd.intu.qfx qbo=vnd.intu.qbo'],
  [[Ics], 'vcs=text/x-vcalendar'],
  [
    // Lines of numbers or fields often read as a table.
    [Text, Csv, Tsv],
    // 3D and making; maps and sport; subtitles and video; banking; music; writing; science; settings; source code.
    'obj=model/obj mtl=model/mtl ply off usda step=model/step stp iges=model/iges igs ifc gcode=text/x.gcode gbr drl pcd bvh ' +
      'wkt prj cpg tfw jgw pgw mif nmea igc ' +
      'ass=text/x-ssa ssa sbv sub scc lrc edl cube ' +
      'qif=x-qif iif mt940 sta bai bai2 aba ach edi x12 ' +
      'cue pls ly cho chordpro ' +
      'adoc asciidoc org textile typ fountain rmd qmd bib ris enw nbib po mmd puml gv ged ' +
      'fasta fa fastq fq gff gff3 gtf bed sam pdb cif mol sdf arff psv hl7 ttl=text/turtle ' +
      'properties hcl proto graphql strings diff patch sgf ' +
      'c h cpp hpp java kt go rs swift scss less',
  ],
];

/** Containers that also go by the extension of a near relative, whose programs open them all the same. */
const secondNames = (): readonly (readonly [parent: FileType, namedAs: FileType])[] => [
  [ThreeGp, Mp4],
  [ThreeG2, Mp4],
  [ThreeGpAudio, Mp4Audio],
  [ThreeG2Audio, Mp4Audio],
  [Mp4, ThreeGp],
  [Mp4Audio, ThreeGpAudio],
  [ThreeG2, ThreeGp],
  [ThreeGp, ThreeG2],
  [Mp4, Mov],
  [Heif, Heic],
  [Otf, Ttf],
  [Ttf, Otf],
];

interface Row {
  readonly extension: string;
  readonly parents: FileType[];
  readonly alias?: string;
  readonly namedAs?: FileType[];
  types?: readonly FileType[];
}

/** By extension and by alias. */
let rows: Map<string, Row> | undefined;

function readRows(): Map<string, Row> {
  const read = new Map<string, Row>();
  for (const [parents, words] of formats()) {
    for (const word of words.split(' ')) {
      const [extension, mime] = word.split('=');
      const alias = !mime || mime.includes('/') ? mime : `application/${mime}`;
      const row = { extension, parents: [...parents], alias };
      read.set(extension, row);
      if (alias) read.set(alias, row);
    }
  }
  for (const [parent, namedAs] of secondNames()) {
    const row = read.get(namedAs.ext) ?? { extension: namedAs.ext, parents: [], namedAs: [] };
    row.parents.push(parent);
    row.namedAs?.push(namedAs);
    read.set(namedAs.ext, row);
  }
  return read;
}

function subtype({ extension, alias }: Row, parent: FileType, namedAs: FileType | undefined): FileType {
  const definition = {
    name: namedAs ? parent.name : `${extension.toUpperCase()} file`,
    mime: parent.mime,
    aliases: alias ? [alias] : [],
    extensions: [extension],
    variantOf: parent,
    byName: true as const,
    rank: 9,
  };
  return format(Object.defineProperty(definition, SUBTYPE, { value: namedAs }));
}

/** The subtypes with this lower-case extension or alias: one for each parent that it may have. */
export function subtypesCalled(word: string): readonly FileType[] {
  rows ??= readRows();
  const row = rows.get(word);
  if (!row) return [];
  row.types ??= row.parents.map((parent, index) => subtype(row, parent, row.namedAs?.[index]));
  return row.types;
}

/** Makes every subtype, which takes a few milliseconds. */
export function allSubtypes(): FileType[] {
  rows ??= readRows();
  return [...new Set(rows.values())].flatMap(({ extension }) => subtypesCalled(extension));
}

/** The type whose extension a container goes by, such as `Mp4` for a 3GP video that is called `a.mp4`. */
export const namedAs = ({ definition }: FileType): FileType | undefined =>
  (definition as { [SUBTYPE]?: FileType })[SUBTYPE];
