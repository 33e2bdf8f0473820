// The XMP properties that stripping can keep. Each is text or a list of texts, so nothing else can come with it.
import type { Keep } from '../rewriter.js';

export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';

export interface Schema {
  readonly prefix: string;
  readonly uri: string;
  readonly keptFor: keyof Keep;
  readonly names: RegExp;
}

// biome-ignore format: one schema a line
export const SCHEMAS: readonly Schema[] = [
  { prefix: 'dc', uri: 'http://purl.org/dc/elements/1.1/', keptFor: 'copyright', names: /^(?:creator|rights)$/ },
  { prefix: 'photoshop', uri: 'http://ns.adobe.com/photoshop/1.0/', keptFor: 'copyright', names: /^Credit$/ },
  { prefix: 'xmpRights', uri: 'http://ns.adobe.com/xap/1.0/rights/', keptFor: 'copyright', names: /^(?:Marked|Owner|UsageTerms|WebStatement|Certificate)$/ },
  { prefix: 'tiff', uri: 'http://ns.adobe.com/tiff/1.0/', keptFor: 'copyright', names: /^(?:Artist|Copyright)$/ },
  { prefix: 'cc', uri: 'http://creativecommons.org/ns#', keptFor: 'copyright', names: /^(?:license|attributionName|attributionURL)$/ },
  { prefix: 'hdrgm', uri: 'http://ns.adobe.com/hdr-gain-map/1.0/', keptFor: 'hdr', names: /^(?:Version|BaseRenditionIsHDR|Gamma|Offset[SH]DR|(?:GainMap|HDRCapacity)M(?:in|ax))$/ },
  { prefix: 'HDRGainMap', uri: 'http://ns.apple.com/HDRGainMap/1.0/', keptFor: 'hdr', names: /^HDRGainMap(?:Version|Headroom)$/ },
  { prefix: 'apdi', uri: 'http://ns.apple.com/pixeldatainfo/1.0/', keptFor: 'hdr', names: /^(?:AuxiliaryImageType|(?:Native|Stored)Format)$/ },
];

export const APPLE_GAIN_MAP = 'urn:com:apple:photo:2020:aux:hdrgainmap';

export interface XmpValue {
  readonly text: string;
  readonly language?: string;
}

export interface XmpProperty {
  readonly schema: Schema;
  /** `Seq`, `Bag` or `Alt` for a list. */
  list: string | undefined;
  readonly values: XmpValue[];
}

/** By name, with the usual prefix, such as `dc:creator`. */
export type XmpProperties = Map<string, XmpProperty>;

/** A gain map is described by numbers and flags, and by the one name that Apple gives it. */
export const isGainMapValue = ({ text }: XmpValue): boolean =>
  text === APPLE_GAIN_MAP || /^(?:[-+.\de]{1,32}|true|false)$/i.test(text);
