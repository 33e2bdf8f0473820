// ISO/IEC 14496-12, and Apple's QuickTime File Format. A box that is not needed to play the file becomes `free`.
import { latin1, u32be } from '../../io/bytes.js';
import { BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { bigEndian, joined } from '../../io/write.js';
import { type Box, FULL_BOX, findBox, readBody, readBoxes, readStart } from '../isobmff/boxes.js';
import type { Overwrites } from '../media/overwrites.js';
import { clampToParent } from './layout.js';

/** The children that stay in each box that is entered. */
const KEPT: Readonly<Record<string, RegExp>> = {
  moov: /^(?:mvhd|iods|trak|mvex)$/,
  trak: /^(?:tkhd|edts|tref|tapt|clip|matt|load|trgr|mdia)$/,
  mdia: /^(?:mdhd|hdlr|elng|minf)$/,
  minf: /^(?:[vsnh]mhd|sthd|gmhd|hdlr|dinf|stbl)$/,
  stbl: /^(?:stsd|stts|ctts|cslg|stss|stps|stsh|sdtp|stdp|padb|stsc|stsz|stz2|stco|co64|sgpd|sbgp|csgp|subs)$/,
  tref: /./,
  mvex: /^(?:mehd|trex|trep)$/,
  moof: /^(?:mfhd|traf)$/,
  traf: /^(?:tfhd|tfdt|trun|sdtp|sgpd|sbgp|subs)$/,
  mfra: /^(?:tfra|mfro)$/,
};
/** Each has the id of its track first. */
const OF_ONE_TRACK = /^(?:trex|trep|tfra|sidx)$/;
/** In a sample entry, anything else may be what a decoder needs. */
const METADATA_IN_ENTRY = /^(?:udta|meta|uuid)$/;
const Visual = { Vendor: 12, Compressor: 42, CompressorEnd: 74, Boxes: 78 } as const;
/** FFmpeg tells two old codecs by these names. */
const TELLING_COMPRESSOR = /^.(?:Planar Y'CbCr|Sorenson H263)/;
const HANDLER = { Type: 8, Maker: 12 } as const;
const SELF_CONTAINED = 1;
const BASE_IS_STATED = 0x2_0001;

/** Overwrites the metadata in the boxes of a movie and of its fragments. */
export class BoxCleaner {
  readonly removedTracks: Set<number> = new BudgetedSet();
  isUnsupported = false;
  private handler = '';
  /** A fragment's samples follow those of the track before it, unless it says where they are. */
  private followsRemoved = false;

  constructor(private readonly overwrites: Overwrites) {}

  free({ start, end }: Pick<Box, 'start' | 'end'>): void {
    const size = end - start;
    const isLarge = size > 0xffff_ffff;
    this.overwrites.add(
      start,
      end,
      joined([bigEndian(isLarge ? 1 : size, 4), 'free', isLarge ? bigEndian(size, 8) : []]),
    );
  }

  *clean(box: Box): Parser<void> {
    if (yield* this.isOfRemovedTrack(box)) return this.free(box);
    if (!Object.hasOwn(KEPT, box.type)) return yield* this.cleanFields(box);
    if (box.type === 'moof') this.followsRemoved = false;
    if (box.type === 'trak') this.handler = yield* handlerOf(box);
    let end = box.body;
    for (const stated of yield* readBoxes(box.body, box.end)) {
      const child = clampToParent(box, stated);
      end = child.end;
      // The keys of an encrypted track may lie among the samples, where they would be taken for metadata.
      this.isUnsupported ||= child.type === 'saio';
      if (!KEPT[box.type].test(child.type)) this.free(child);
      else if (box.type === 'tref') yield* this.cleanReference(child);
      else yield* this.clean(child);
    }
    this.overwrites.add(end, box.end);
  }

  private *isOfRemovedTrack(box: Box): Parser<boolean> {
    const { type } = box;
    if (this.removedTracks.size === 0) return false;
    if (OF_ONE_TRACK.test(type)) return this.removedTracks.has(u32be(yield* readStart(box, 8), FULL_BOX));
    if (type !== 'trak' && type !== 'traf') return false;
    const header = yield* readStart(yield* findBox(box, type === 'trak' ? 'tkhd' : 'tfhd'), 24);
    if (type === 'trak') return this.removedTracks.has(u32be(header, header[0] === 1 ? 20 : 12));
    const isRemoved = this.removedTracks.has(u32be(header, FULL_BOX));
    this.isUnsupported ||= this.followsRemoved && !isRemoved && !(u32be(header, 0) & BASE_IS_STATED);
    this.followsRemoved = isRemoved;
    return isRemoved;
  }

  private *cleanFields(box: Box): Parser<void> {
    const { type, body, end } = box;
    const zero = (from: number, to = end - body): void => this.overwrites.add(body + from, Math.min(body + to, end));
    if (type === 'mvhd' || type === 'tkhd' || type === 'mdhd') {
      // The times of its creation and its last change.
      zero(FULL_BOX, FULL_BOX + ((yield* readStart(box, 1))[0] === 1 ? 16 : 8));
    } else if (type === 'hdlr') zero(HANDLER.Maker);
    else if (type === 'dinf') this.isUnsupported ||= yield* refersToOtherFiles(box);
    else if (type === 'stsd') yield* this.cleanEntries(box);
  }

  private *cleanEntries(stsd: Box): Parser<void> {
    for (const stated of yield* readBoxes(stsd.body + FULL_BOX + 4, stsd.end)) {
      const entry = clampToParent(stsd, stated);
      const { body, end } = entry;
      const isPicture = this.handler === 'vide' && end - body >= Visual.Boxes;
      if (isPicture || (this.handler === 'soun' && end - body >= 28))
        this.overwrites.add(body + Visual.Vendor, body + Visual.Vendor + 4);
      if (!isPicture) continue;
      const compressor = latin1(yield* readStart(entry, Visual.CompressorEnd), Visual.Compressor);
      if (!TELLING_COMPRESSOR.test(compressor))
        this.overwrites.add(body + Visual.Compressor, body + Visual.CompressorEnd);
      for (const box of yield* readBoxes(body + Visual.Boxes, end)) {
        if (METADATA_IN_ENTRY.test(box.type) && box.end <= end) this.free(box);
      }
    }
  }

  private *cleanReference(reference: Box): Parser<void> {
    const ids = yield* readBody(reference);
    for (let at = 0; at < ids.length; at += 4) if (this.removedTracks.has(u32be(ids, at))) return this.free(reference);
  }
}

export function* handlerOf(trak: Box): Parser<string> {
  return latin1(yield* readStart(yield* findBox(trak, 'mdia', 'hdlr'), HANDLER.Maker), HANDLER.Type);
}

/** Such a track names a path on its author's disk, and cannot be played without it. */
function* refersToOtherFiles(dinf: Box): Parser<boolean> {
  const dref = yield* findBox(dinf, 'dref');
  for (const entry of dref ? yield* readBoxes(dref.body + FULL_BOX + 4, dref.end) : []) {
    const content = yield* readStart(entry, FULL_BOX + 2);
    if (!(u32be(content, 0) & SELF_CONTAINED) && content.length > FULL_BOX + 1) return true;
  }
  return false;
}
