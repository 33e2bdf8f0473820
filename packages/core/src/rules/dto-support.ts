import type { Rules } from './rules.js';
import type { VettedFile } from './vetted-file.js';

/** A property of a DTO that takes files. */
export interface DtoField {
  /** The prototype that has the property. */
  readonly owner: object;
  readonly property: string;
  readonly rules: Rules;
  readonly isList: boolean;
  readonly isOptional: boolean;
}

/** A DTO as an upload sees it. */
export interface DtoForm {
  /** Its own and those of the DTOs nested in it. */
  readonly fields: readonly DtoField[];
  fieldFor(name: string): DtoField | undefined;
  /** Puts files that have passed their field's rules into a body. It throws if something else stands in their place. */
  fill(body: unknown, files: readonly VettedFile[]): unknown;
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
const shared = globalThis as { [SUPPORT]?: DtoSupport };

export function provideDtoSupport(support: DtoSupport): void {
  shared[SUPPORT] = support;
}

export function dtoSupport(): DtoSupport {
  const support = shared[SUPPORT];
  if (!support)
    throw new TypeError("A DTO needs the decorators of 'filevet/class-validator', and none has been loaded.");
  return support;
}
