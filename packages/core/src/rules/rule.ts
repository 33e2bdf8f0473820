import type { TypeTree } from '../detect/tree.js';
import type { Detection } from '../detect/walk.js';
import type { Issue } from '../errors/issue.js';
import type { Wants } from '../formats/inspector.js';
import type { Report } from '../inspect/gather.js';
import type { TypeSelection, TypeSet } from './type-set.js';

/** Whether to accept or refuse a file in which something was found. */
export type Policy = 'accept' | 'refuse';

export const POLICIES: readonly Policy[] = ['accept', 'refuse'];

/** What a rule may know of the rules beside it while it is compiled. */
export interface Context {
  readonly tree: TypeTree;
  /** Naming any type turns on the default checks. */
  readonly allow: TypeSet | undefined;
  /** Whether the limits hold that bound unpacking and decoding, though nobody gave them. */
  readonly isBounded: boolean;
}

/** What is known of a file before it is inspected. */
export interface DetectedFile {
  readonly detection: Detection;
  readonly size: number;
  /** Of its name, in lower case. */
  readonly extension: string;
  /** As a message shows it. */
  readonly name: string;
}

/** One key of `Rules`: how its value is checked, which facts it needs, and what it makes of them. */
export interface Rule<Key extends string, Given, Setting> {
  readonly key: Key;
  /** How `mergeRules` lays one value over another, where it does not replace it. */
  readonly merge?: 'add' | 'by-key';
  /** The types that it names, which the detector has to know. */
  typesNamed?(given: Given): TypeSelection | undefined;
  /** Fills in defaults, and throws a `TypeError` for a wrong value. An undefined setting turns the rule off. */
  compile(given: Given | undefined, context: Context): Setting;
  /** Judges a file before it is inspected. The first refusal ends the work. */
  admit?(file: DetectedFile, setting: NonNullable<Setting>): Issue | undefined;
  wants?(setting: NonNullable<Setting>, file: DetectedFile): Partial<Wants>;
  /** Whether a file that was too complex to read has to be refused. By default it has, if the rule has a `judge`. */
  needsReading?(setting: NonNullable<Setting>): boolean;
  judge?(report: Report, setting: NonNullable<Setting>, name: string): Issue | readonly Issue[] | undefined;
}

/** Whether any key of a group of rules has a value. */
export const hasAny = (rules: object): boolean => Object.values(rules).some((value) => value !== undefined);

/** Throws for a minimum above its maximum. */
export function assertOrdered(least: number, most: number, group: string, noun: string): void {
  if (least > most) throw new TypeError(`${group} minimum is above its maximum, so no ${noun} could pass.`);
}
