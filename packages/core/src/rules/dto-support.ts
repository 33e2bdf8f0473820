import type { Issue } from '../errors/issue.js';
import type { Transform } from '../transform/transform.js';
import type { Rules } from './rules.js';
import type { Size } from './size.js';
import type { VettedFile } from './vetted-file.js';

/** What a property asks of an upload, beside the rules for each file. */
export interface DtoFieldOptions {
  /** The minimum number of files in a list. */
  readonly minCount?: number;
  /** The maximum size of all files in a list together. */
  readonly totalSize?: Size;
  /** What to do when one of several files is refused: stop at once, collect all issues, or skip that file. */
  readonly onRefusal?: 'stop' | 'collect' | 'skip';
  /** What an upload does to each file before it is stored. */
  readonly transform?: Transform | readonly Transform[];
}

/** A property of a DTO that takes files. */
export interface DtoField {
  /** The prototype that has the property. */
  readonly owner: object;
  readonly property: string;
  readonly rules: Rules;
  readonly options: DtoFieldOptions;
  readonly isList: boolean;
  readonly isOptional: boolean;
  readonly takesDataUrl: boolean;
}

/** Parses a field within the limits of its request. It gives undefined for text that is not JSON. */
export type JsonParser = (field: string, text: string) => unknown;

/** A DTO as an upload sees it. */
export interface DtoForm {
  /** Its own and those of the DTOs nested in it. */
  readonly fields: readonly DtoField[];
  /** Its own properties that hold a list of plain values, which a form sends as a repeated field. */
  readonly valueLists: readonly string[];
  fieldFor(name: string): DtoField | undefined;
  /** Whether a name such as `meta` or `items[0]` leads to a property that wants JSON parsed, and not as text. */
  takesJson(name: string): boolean;
  /** Gives the text fields of a form the types that their properties declare, in place. */
  convert(body: object, parseJson: JsonParser): void;
  /** The refusals for text in a body that did not convert. `validate` includes them. */
  unconverted(body: unknown): Issue[];
  /** Takes the text out of the `@FromDataUrl()` properties of a body. Each is one more file of its field. */
  takeDataUrls(body: unknown): { field: string; text: string }[];
  /** Puts files that have passed their field's rules into a body. It throws if something else stands in their place. */
  fill(body: unknown, files: readonly VettedFile[]): unknown;
  /** The refusals for required files that a filled body lacks, for when nothing else validates it. */
  missing(body: unknown): Promise<Issue[]>;
  /** The valid instance, or an `UploadError`. */
  validate(body: unknown): Promise<object>;
}

export interface DtoSupport {
  /** `knowsGroups` is false where a later step chooses the groups, so only rules outside any group are sure to apply. */
  formOf(dto: new (...args: never[]) => object, options: object, knowsGroups: boolean): DtoForm;
}

// The decorators leave this for the adapters to find. An import would make class-validator a need of every
// Express application, if only for its bundler.
const SUPPORT: unique symbol = /* @__PURE__ */ Symbol.for('filevet.dto');
const TRANSLATOR: unique symbol = /* @__PURE__ */ Symbol.for('filevet.translator');
const shared = globalThis as { [SUPPORT]?: DtoSupport; [TRANSLATOR]?: (issue: Issue) => Issue };

export function provideDtoSupport(support: DtoSupport): void {
  shared[SUPPORT] = support;
}

export function dtoSupport(): DtoSupport {
  const support = shared[SUPPORT];
  if (!support)
    throw new TypeError("A DTO needs the decorators of 'filevet/class-validator', and none has been loaded.");
  return support;
}

/** class-validator shows a decorator no request, so an adapter that knows the current one leaves this. */
export function provideTranslator(translate: (issue: Issue) => Issue): void {
  shared[TRANSLATOR] = translate;
}

export function inRequestLanguage(issue: Issue): Issue {
  return shared[TRANSLATOR]?.(issue) ?? issue;
}

/** A standard decorator is given a context where an experimental one is given the name of its member. */
export function assertExperimentalDecorator(member: unknown): void {
  if (typeof member !== 'object' || member === null) return;
  throw new TypeError(
    `filevet's decorators, like class-validator's and Nest's, need "experimentalDecorators": true in tsconfig.json.`,
  );
}
