// ICC.1:2022, sections 7.2, 7.3 and 10

import { COST, reserve, spend, tooComplex } from '../../io/budget.js';
import { hasText, latin1, u32be } from '../../io/bytes.js';
import { allocate } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';

/** Profiles for printing, the largest, have about 3 MB. */
export const LARGEST_PROFILE: number = 8 * 1024 * 1024;
const TAG_COUNT = 128;
const TAG_SIZE = 12;
/** In the header: the date, the maker and model, and a checksum for which zeros mean none. */
const HEADER_FIELDS = [
  [24, 36],
  [48, 56],
  [84, 100],
];
/** Names, notes, and the records of a calibration. None bears on a colour. */
const DESCRIBING = /^(?:desc|dscm|cprt|dmnd|dmdd|mmod|meta|calt|targ|DevD|CIED)$/;
const SERIAL_IN_MMOD = 16;
/** Tags may share their data, and there are ten names that describe. */
const MAX_SHARING = 10;

interface ProfileTag {
  readonly name: string;
  readonly data: Uint8Array;
}

export function* readProfile(offset: number, length: number): Parser<Uint8Array> {
  if (length > LARGEST_PROFILE) tooComplex('its colour profile is too large');
  reserve(length);
  return yield { offset, length };
}

/**
 * A profile that was made for one monitor or scanner names it, with its serial number or the day of its calibration.
 * This gives a copy of such a profile, of the same length, with those blank. Undefined for any other: a standard
 * profile tells nothing of its user, and programs know it by its checksum.
 */
export function anonymousProfile(profile: Uint8Array): Uint8Array | undefined {
  if (!hasText(profile, 36, 'acsp') || !identifiesDevice(profile)) return undefined;
  const copy = allocate(profile.length);
  copy.set(profile);
  for (const [start, end] of HEADER_FIELDS) copy.fill(0, start, end);
  let blanked = 0;
  for (const { name, data } of tagsOf(copy)) {
    if (!DESCRIBING.test(name)) continue;
    blanked += data.length;
    if (blanked > MAX_SHARING * copy.length) tooComplex('the tags of its colour profile overlap');
    data.fill(0, startOfText(data));
  }
  return copy;
}

function identifiesDevice(profile: Uint8Array): boolean {
  for (const { name, data } of tagsOf(profile)) {
    if (name === 'calt' || name === 'meta' || (name === 'mmod' && u32be(data, SERIAL_IN_MMOD) !== 0)) return true;
  }
  return false;
}

function* tagsOf(profile: Uint8Array): Generator<ProfileTag> {
  const end = Math.min(TAG_COUNT + 4 + TAG_SIZE * u32be(profile, TAG_COUNT), profile.length);
  for (let at = TAG_COUNT + 4; at < end; at += TAG_SIZE) {
    spend(2 * COST.record);
    const offset = u32be(profile, at + 4);
    yield { name: latin1(profile, at, at + 4), data: profile.subarray(offset, offset + u32be(profile, at + 8)) };
  }
}

/** After the type of a tag, and the lengths or records that a reader needs to get through it. */
function startOfText(data: Uint8Array): number {
  if (hasText(data, 0, 'mluc')) return 16 + 12 * u32be(data, 8);
  return hasText(data, 0, 'desc') ? 12 : 8;
}
