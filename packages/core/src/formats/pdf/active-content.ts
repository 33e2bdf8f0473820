import { COST, reserve, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { append, BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { MAX_STRING } from './reader/characters.js';
import type { PdfDocument } from './reader/document.js';
import type { Parsed } from './reader/file.js';
import { NUMBER_SIZE, NumberMap } from './reader/number-map.js';
import { attempt, Dictionary, PdfFault, PdfString, Reference, Stream, type Value } from './reader/values.js';
import { ANY, ROLES, ROLES_BY_KEY, type Role } from './roles.js';
import { hasXfaScript } from './xfa.js';

/** Browsers drop blanks and control characters from an address, and UTF-16 brings NULs and a mark. */
const NOT_IN_A_SCHEME = /[^!-~]/g;
const SCRIPT_SCHEME = 'javascript:';

/**
 * Follows every way from the catalog to an action or a file, through every duplicate key and every definition of each
 * object. What no way leads to, such as a script that an update removed, is not counted.
 */
export class ActiveContent {
  scripts = false;
  launchActions = false;
  /** Why there may be more than was found. */
  doubt: PdfFault | undefined = undefined;
  /** By the offset of their data. */
  readonly attachments = new BudgetedSet<number>();
  private readonly xfaPackets: Stream[] = [];
  /** A bit for each role in which an object has been met. */
  private readonly met = new NumberMap();
  /** Pairs of an object's number and the index of a role. */
  private readonly pending: number[] = [];

  private constructor(private readonly document: PdfDocument) {}

  static *find(document: PdfDocument): Parser<ActiveContent> {
    const content = new ActiveContent(document);
    const fault = yield* attempt(content.search());
    content.doubt ??= fault || document.rebuilt?.doubt;
    return content;
  }

  private *search(): Parser<void> {
    const { document, pending } = this;
    this.visit(document.roots, 'catalog');
    // In the order met, which is the order in which the packets of an XFA form are joined.
    for (let next = 0; next < pending.length; next += 2) {
      const [number, role] = [pending[next], ROLES[pending[next + 1]]];
      this.see(yield* document.object(number), role);
      if (document.mayHaveDuplicates(number))
        yield* document.seeDuplicates(number, (duplicate) => this.see(duplicate, role));
    }
    if (!this.scripts && this.xfaPackets.length > 0) this.scripts = yield* hasXfaScript(document, this.xfaPackets);
  }

  private see(parsed: Parsed | undefined, role: Role): void {
    if (parsed?.isAmbiguous) this.doubt ??= new PdfFault('one of its objects can be read in more than one way');
    if (!parsed) return;
    if (role === 'xfa' && parsed.value instanceof Stream) append(this.xfaPackets, parsed.value, parsed.size);
    else this.visit(parsed.value, role);
  }

  private visit(value: Value, role: Role): void {
    spend(COST.record);
    if (value instanceof Reference) this.meet(value.number, ROLES.indexOf(role));
    else if (Array.isArray(value)) for (const item of value) this.visit(item, role);
    else if (value !== null) {
      const roles = ROLES_BY_KEY.get(role);
      if (!roles) this.note(value, role);
      else if (value instanceof Dictionary) this.visitEntries(value, roles);
    }
  }

  private visitEntries({ keys, values }: Dictionary, roles: ReadonlyMap<string, Role>): void {
    spend(COST.scannedByte * keys.length);
    const fallback = roles.get(ANY);
    for (let at = 0; at < keys.length; at++) {
      const role = fallback ?? roles.get(keys[at]);
      if (role) this.visit(values[at], role);
    }
  }

  private meet(number: number, role: number): void {
    const roles = this.met.get(number) ?? 0;
    if (roles & (1 << role)) return;
    reserve(2 * NUMBER_SIZE);
    this.met.set(number, roles | (1 << role));
    this.pending.push(number, role);
  }

  private note(value: Value, role: Role): void {
    if (role === 'script') this.scripts = true;
    else if (role === 'actionType') this.launchActions ||= this.textOf(value) === 'Launch';
    else if (role === 'address') this.scripts ||= this.isScriptAddress(value);
    else if (value instanceof Stream && role === 'attachment') this.attachments.add(value.start);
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
