// ICC.1:2022, sections 7.2, 7.3 and 10
import { hasText, latin1, u32be } from '../../io/bytes.js';

/** A larger profile is for a printing process, and is copied unread. */
export const LARGEST_PROFILE: number = 4 * 1024 * 1024;
const TAG_COUNT = 128;
const TAG_SIZE = 12;
const MAX_TAGS = 256;
/** In the header: the date, the maker and model, and a checksum for which zeros mean none. */
const HEADER_FIELDS = [
  [24, 36],
  [48, 56],
  [84, 100],
];
/** Names, notes, and the records of a calibration. None bears on a colour. */
const DESCRIBING = /^(?:desc|dscm|cprt|dmnd|dmdd|mmod|meta|calt|targ|DevD|CIED)$/;
const SERIAL_IN_MMOD = 16;

interface ProfileTag {
  readonly name: string;
  readonly data: Uint8Array;
}

/**
 * A profile that was made for one monitor or scanner names it, with its serial number or the day of its calibration.
 * This gives a copy of such a profile, of the same length, with those blank. Undefined for any other: a standard
 * profile tells nothing of its user, and programs know it by its checksum.
 */
export function anonymousProfile(profile: Uint8Array): Uint8Array | undefined {
  if (!hasText(profile, 36, 'acsp') || !tagsOf(profile).some(identifiesDevice)) return undefined;
  const copy = Uint8Array.from(profile);
  for (const [start, end] of HEADER_FIELDS) copy.fill(0, start, end);
  for (const { name, data } of tagsOf(copy)) if (DESCRIBING.test(name)) data.fill(0, startOfText(data));
  return copy;
}

function identifiesDevice({ name, data }: ProfileTag): boolean {
  return name === 'calt' || name === 'meta' || (name === 'mmod' && u32be(data, SERIAL_IN_MMOD) !== 0);
}

function tagsOf(profile: Uint8Array): ProfileTag[] {
  return Array.from({ length: Math.min(u32be(profile, TAG_COUNT), MAX_TAGS) }, (_unused, index) => {
    const at = TAG_COUNT + 4 + index * TAG_SIZE;
    const offset = u32be(profile, at + 4);
    return { name: latin1(profile, at, at + 4), data: profile.subarray(offset, offset + u32be(profile, at + 8)) };
  });
}

/** After the type of a tag, and the lengths or records that a reader needs to get through it. */
function startOfText(data: Uint8Array): number {
  if (hasText(data, 0, 'mluc')) return 16 + 12 * u32be(data, 8);
  return hasText(data, 0, 'desc') ? 12 : 8;
}
