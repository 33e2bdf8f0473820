import type { FileType } from '../../formats/file-type.js';
import { decoderFor } from '../../formats/text/charset.js';
import { scannersFor } from '../../formats/text/json.js';
import { readTextSample } from '../../formats/text/sample.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { corrupt, type Facts, INTACT, NOT_ASKED, truncated, unchecked } from '../facts.js';
import type { Wants } from '../inspector.js';
import { isNamedAsOtherText, readText } from './pieces.js';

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
