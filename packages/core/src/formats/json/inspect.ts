import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, NOT_ASKED, truncated, unchecked } from '../facts.js';
import type { FileType } from '../file-type.js';
import type { Wants } from '../inspector.js';
import { decoderFor } from '../text/charset.js';
import { isNamedAsOtherText, readText } from '../text/read-text.js';
import { readTextSample } from '../text/sample.js';
import { scannersFor } from './scanner.js';

/** JSON and NDJSON. */
export function* inspectJson(subject: Subject, wants: Wants, type: FileType): Parser<Facts> {
  const sample = yield* subject.shared(readTextSample);
  if (!sample || wants.integrity === 'none') return { integrity: NOT_ASKED };
  let stoppedAt: number | undefined;
  for (const scanner of scannersFor(sample.charset)) {
    stoppedAt = yield* readText(subject, decoderFor(sample.charset), (text) => scanner.feed(text));
    if (stoppedAt === undefined && scanner.isComplete) return { integrity: INTACT };
  }
  if (isNamedAsOtherText(subject, type)) return { integrity: unchecked('it only opens like JSON') };
  return {
    integrity:
      stoppedAt === undefined
        ? truncated('it ends inside a value', subject.size)
        : corrupt('it is not valid JSON', stoppedAt),
  };
}
