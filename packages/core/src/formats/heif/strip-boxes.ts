// ISO/IEC 14496-12, sections 4.2 and 8.4.3, and ISO/IEC 23008-12, section 6.5

import { hasText } from '../../io/bytes.js';
import { bigEndian, joined, type Part, zeros } from '../../io/write.js';
import { anonymousProfile } from '../image/icc-profile.js';
import type { LoadedBox } from '../isobmff/boxes.js';

export const BOX_HEADER_SIZE = 8;

/** What decoding takes, then size and turning, then colour and brightness. */
const DISPLAY_BOXES = new Set(
  [
    'hvcC lhvC av1C avcC vvcC uncC cmpd cmpC icef oinf tols lsel a1op a1lx auxC auxi ccst',
    'ispe pasp irot imir clap iscl rloc fiel',
    'pixi colr clli mdcv cclv amve reve ndwt',
  ].flatMap((names) => names.split(' ')),
);

export const bearsOnDisplay = ({ type }: LoadedBox): boolean => DISPLAY_BOXES.has(type);

export const headerOf = (type: string, bodyLength: number): Uint8Array =>
  joined([bigEndian(BOX_HEADER_SIZE + bodyLength, 4), type]);

export function boxOf(type: string, parts: readonly Part[]): Uint8Array {
  const body = joined(parts);
  return joined([headerOf(type, body.length), body]);
}

export const fullBoxOf = (type: string, version: number, flags: number, parts: readonly Part[]): Uint8Array =>
  boxOf(type, [[version], bigEndian(flags, 3), joined(parts)]);

/** Without the name of the program that wrote it. */
export const handlerBox = (handler: string): Uint8Array => fullBoxOf('hdlr', 0, 0, [zeros(4), handler, zeros(13)]);

export function propertyBox({ type, body }: LoadedBox): Uint8Array {
  const holdsProfile = type === 'colr' && (hasText(body, 0, 'prof') || hasText(body, 0, 'rICC'));
  const anonymous = holdsProfile && anonymousProfile(body.subarray(4));
  return boxOf(type, anonymous ? [body.subarray(0, 4), anonymous] : [body]);
}
