import { COST, release, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { append, BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { MAX_STRING } from './reader/characters.js';
import { ambiguousObject, type PdfDocument } from './reader/document.js';
import type { Parsed } from './reader/lexer.js';
import { NUMBER_SIZE, NumberMap } from './reader/number-map.js';
import { attempt, Dictionary, type PdfFault, PdfString, Reference, Stream, type Value } from './reader/values.js';
import { ANY, ROLES, ROLES_ANYWHERE, ROLES_BY_KEY, type Role } from './roles.js';
import { hasXfaScript } from './xfa.js';

/** Browsers drop blanks and control characters from an address, and UTF-16 brings NULs and a mark. */
const NOT_IN_A_SCHEME = /[^!-~]+/g;
const SCRIPT_SCHEME = 'javascript:';
/** One of these tells a launch action from an element of the structure that has the same name. */
const LAUNCH_TARGETS = ['F', 'Win', 'Mac', 'Unix'];
const OTHER = ROLES.indexOf('other');
/** An object's number and the index of its role wait their turn as one number. */
const ROLE_RANGE = 32;

/**
 * Looks for scripts, launch actions and embedded files in every object that a viewer could load, through every
 * repeated key and every reading. In a file whose table is trusted, those are the objects that any reference leads to.
 * In one that was repaired, they are all the objects that it holds, old revisions included.
 */
export class ActiveContent {
  scripts = false;
  launchActions = false;
  /** Whether the file is not strictly well formed. */
  isIrregular = false;
  /** Whether its cross-references are at fault too, and not only its objects. */
  defiesTable = false;
  /** Why there may be more than was found. */
  doubt: PdfFault | undefined = undefined;
  /** By the offset of their data. */
  readonly attachments = new BudgetedSet<number>();
  private readonly xfaPackets: Stream[] = [];
  /** A bit for each role in which an object has been met. */
  private readonly met = new NumberMap();
  private readonly pending: number[] = [];

  private constructor(private readonly document: PdfDocument) {}

  static *find(document: PdfDocument): Parser<ActiveContent> {
    const content = new ActiveContent(document);
    const fault = yield* attempt(content.search());
    content.defiesTable ||= !document.isRegular;
    content.isIrregular ||= content.defiesTable;
    content.doubt ??= fault || document.rebuilt?.doubt;
    return content;
  }

  private *search(): Parser<void> {
    const { document } = this;
    this.visit(document.firstPages, 'page');
    this.visit(document.roots, 'catalog');
    yield* this.readPending();
    this.visit([document.trailer, document.linearization ?? null], 'other');
    yield* this.readPending();
    for (const numbers of document.rebuilt ? [document.rebuilt.places, document.rebuilt.duplicates] : []) {
      for (const [number] of numbers) {
        this.meet(number, OTHER);
        yield* this.readPending();
      }
    }
    if (!this.scripts && this.xfaPackets.length > 0) this.scripts = yield* hasXfaScript(document, this.xfaPackets);
  }

  private *readPending(): Parser<void> {
    const { document, pending } = this;
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      release(NUMBER_SIZE);
      const [number, role] = [Math.floor(next / ROLE_RANGE), ROLES[next % ROLE_RANGE]];
      const start = pending.length;
      yield* document.eachReading(number, (reading) => this.see(reading, role));
      // They are read in the order met, which is mostly that of the file, and that in which XFA packets are joined.
      for (let low = start, high = pending.length - 1; low < high; low++, high--) {
        [pending[low], pending[high]] = [pending[high], pending[low]];
      }
    }
  }

  private see({ value, size, isIrregular, isAmbiguous, hasSecondReading }: Parsed, role: Role): void {
    this.isIrregular ||= isIrregular;
    const isPacket = role === 'xfa' && value instanceof Stream;
    if ((isAmbiguous && role !== 'other') || (isPacket && hasSecondReading)) this.doubt ??= ambiguousObject();
    if (isPacket) append(this.xfaPackets, value, size);
    this.visit(value, role);
  }

  private visit(value: Value, role: Role): void {
    spend(COST.record / 2);
    if (value instanceof Reference) {
      this.defiesTable ||= !this.document.fitsTable(value);
      // Poppler repairs a file to look for an object that its table lacks.
      this.isIrregular ||= !this.document.lists(value.number);
      this.meet(value.number, ROLES.indexOf(role));
    } else if (Array.isArray(value)) for (const item of value) this.visit(item, role);
    else if (value !== null) {
      this.note(value, role);
      if (value instanceof Dictionary) this.visitEntries(value, ROLES_BY_KEY.get(role));
    }
  }

  private visitEntries(dictionary: Dictionary, roles: ReadonlyMap<string, Role> | undefined): void {
    const { keys, values } = dictionary;
    this.isIrregular ||= dictionary.hasRepeatedKey;
    const fallback = roles?.get(ANY);
    for (let at = 0; at < keys.length; at++) {
      this.visit(values[at], roles?.get(keys[at]) ?? fallback ?? ROLES_ANYWHERE.get(keys[at]) ?? 'other');
    }
    // A dictionary or an array is no type, and has just been visited.
    const types = dictionary.getAll('S').filter((type) => !(type instanceof Dictionary || Array.isArray(type)));
    if (keys.includes('JS')) this.visit(types, 'scriptType');
    if (types.length > 0 && LAUNCH_TARGETS.some((key) => keys.includes(key))) this.visit(types, 'actionType');
    if (dictionary instanceof Stream && dictionary.getAll('Type').includes('EmbeddedFile')) {
      this.attachments.add(dictionary.start);
    }
  }

  private meet(number: number, role: number): void {
    const roles = this.met.get(number) ?? 0;
    // Every role finds all that `other` does.
    if (role === OTHER ? roles !== 0 : roles & (1 << role)) return;
    this.met.set(number, roles | (1 << role));
    append(this.pending, number * ROLE_RANGE + role, NUMBER_SIZE);
  }

  private note(value: Value, role: Role): void {
    if (role === 'script') this.scripts = true;
    else if (role === 'scriptType') this.scripts ||= this.textOf(value) !== '';
    else if (role === 'actionType') this.launchActions ||= this.textOf(value) === 'Launch';
    else if (role === 'address') this.scripts ||= this.isScriptAddress(value);
    else if (role === 'attachment' && value instanceof Stream) this.attachments.add(value.start);
  }

  private isScriptAddress(value: Value): boolean {
    const address = this.textOf(value).replace(NOT_IN_A_SCHEME, '').toLowerCase();
    // Padding could push the rest of the scheme past the part of a string that is decoded.
    const isPadded = value instanceof PdfString && value.spelling.length === MAX_STRING;
    return address.startsWith(SCRIPT_SCHEME) || (isPadded && SCRIPT_SCHEME.startsWith(address));
  }

  /** Viewers take a string for a name, and a name for a string. */
  private textOf(value: Value): string {
    if (value instanceof PdfString) return latin1(this.document.bytesOf(value));
    return typeof value === 'string' ? value : '';
  }
}
