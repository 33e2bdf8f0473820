import { COST, spend, tooComplex } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, NOT_ASKED, truncated, unchecked } from '../facts.js';
import type { FileType } from '../file-type.js';
import type { Wants } from '../inspector.js';
import { decoderFor } from '../text/charset.js';
import { isNamedAsOtherText, readText } from '../text/read-text.js';
import { readTextSample } from '../text/sample.js';
import { type JsonScanner, scannersFor } from './scanner.js';

/** Parsers that recurse run out of stack long before this. */
const MAX_DEPTH = 10_000;

/** JSON and NDJSON. */
export function* inspectJson(subject: Subject, wants: Wants, type: FileType): Parser<Facts> {
  const sample = yield* subject.shared(readTextSample);
  if (!sample || wants.integrity === 'none') return { integrity: NOT_ASKED };
  let stoppedAt: number | undefined;
  for (const scanner of scannersFor(sample.charset)) {
    stoppedAt = yield* readText(subject, decoderFor(sample.charset), (text) => feed(scanner, text));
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

function feed(scanner: JsonScanner, text: string): boolean {
  spend(COST.scannedByte * text.length);
  const isValid = scanner.feed(text);
  if (scanner.deepest > MAX_DEPTH) tooComplex('it is nested too deeply');
  return isValid;
}
