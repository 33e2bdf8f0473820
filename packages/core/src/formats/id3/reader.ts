// ID3v2 (https://id3.org/id3v2.4.0-structure). It was made for MP3, but taggers put it in front of any sound.
import { noteTooComplex } from '../../io/budget.js';
import { hasText } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { compileSignature, hasPattern, type Pattern } from '../../io/signature.js';
import { type Asking, HEAD_SIZE, type Subject } from '../../io/subject.js';
import type { TypeDefinition } from '../file-type.js';

export const ID3_HEADER_SIZE = 10;
const HAS_FOOTER = 0x10;
/** Tags, and heads full of the padding that follows them. */
const MAX_STEPS = 256;

/** A number in four bytes of seven bits each. */
export const syncsafeAt = (bytes: Uint8Array, at: number): number =>
  bytes.subarray(at, at + 4).reduce((sum, byte) => sum * 128 + (byte & 0x7f), 0);

/** The whole length of the tag at `at`, or 0 where there is none. */
export function id3SizeAt(bytes: Uint8Array, at: number): number {
  const version = bytes[at + 3];
  if (!hasText(bytes, at, 'ID3') || !(version >= 2 && version <= 4) || at + ID3_HEADER_SIZE > bytes.length) return 0;
  return syncsafeAt(bytes, at + 6) + ID3_HEADER_SIZE * (version === 4 && bytes[at + 5] & HAS_FOOTER ? 2 : 1);
}

/** What a file holds behind its leading tags and their padding. */
export interface Untagged {
  /** 0 where there is no tag. Past the end, where the file was cut inside one. */
  readonly offset: number;
  readonly head: Uint8Array;
}

export function* readUntagged({ head }: Subject): Parser<Untagged> {
  let offset = 0;
  for (let step = 0; ; step++) {
    let skipped = id3SizeAt(head, 0);
    if (skipped === 0 && offset > 0) while (head[skipped] === 0) skipped++;
    if (skipped === 0) break;
    if (step === MAX_STEPS) {
      noteTooComplex('it has too many tags, or too much padding, before its sound');
      break;
    }
    offset += skipped;
    head = yield { offset, length: HEAD_SIZE };
  }
  return { offset, head };
}

/** The part of a declaration that finds one of these signatures at the start of a file, or behind ID3 tags. */
export function taggable(
  signatures: readonly string[],
  test: (head: Uint8Array) => boolean = () => true,
): Pick<TypeDefinition, 'magic' | 'probe' | 'evidence'> {
  let patterns: Pattern[] | undefined;
  function fits({ head }: Pick<Untagged, 'head'>): boolean {
    patterns ??= signatures.map(compileSignature);
    return patterns.some((pattern) => hasPattern(head, pattern)) && test(head);
  }
  function* probe(subject: Subject): Parser<boolean> {
    return fits(yield* subject.shared(readUntagged));
  }
  probe.answerNow = (subject: Subject): boolean | undefined => {
    // Without a tag, it was one of the signatures that led here.
    if (!hasText(subject.head, 0, 'ID3')) return test(subject.head);
    const untagged = subject.known(readUntagged);
    return untagged && fits(untagged);
  };
  return { magic: [...signatures, '"ID3"'], probe: probe satisfies Asking, evidence: 'signature' };
}
