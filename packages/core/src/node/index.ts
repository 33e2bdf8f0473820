import type { FileHandle } from 'node:fs/promises';
import { type DetectFromOptions, detectFrom as detectInput } from '../detect/detect.js';
import type { Detection } from '../detect/walk.js';
import type { Report } from '../inspect/gather.js';
import { type InspectOptions, inspect as inspectInput } from '../inspect/inspect.js';
import { type Input, nameOf } from '../io/sources/input.js';
import { isBytes } from '../io/views.js';
import type { CompiledRules } from '../rules/compile.js';
import type { Rules } from '../rules/rules.js';
import {
  claimsOf,
  isValidImage as isValidInput,
  planOfCall,
  type ValidateOptions,
  type Verdict,
  validateAs,
} from '../rules/validate.js';
import { fromFile } from './file-source.js';

// Everything in the main entry, with the functions below in place of those that cannot read a path.
export * from '../index.js';
export { configureWorkers, type WorkerOptions } from './configure-workers.js';
export { fromFile };

/** A file as multer keeps it on disk. Never pass one that came from a request body. */
export interface DiskUpload {
  readonly path: string;
  readonly originalname?: string;
  readonly mimetype?: string;
}

/** What the main entry reads, and also a file with a `path`, a `file:` URL or an open file handle. */
export type NodeInput = Input | DiskUpload | FileHandle;

/**
 * Detects the file type, reading only what it needs. This version also accepts files on disk.
 * @example
 * await detectFrom({ path: 'upload.bin' });
 */
export async function detectFrom(input: NodeInput, options?: DetectFromOptions): Promise<Detection> {
  return detectInput(readable(input), options);
}

/**
 * Returns information about a file, without checking any rules. This version also accepts files on disk.
 * @example
 * await inspect(req.file);
 */
export async function inspect(input: NodeInput, options?: InspectOptions): Promise<Report> {
  return inspectInput(readable(input), options);
}

/**
 * Checks a file against rules. A refused file does not throw. This version also accepts files on disk.
 * @example
 * await validate({ path: 'upload.bin', originalname: 'cv.pdf' }, { allow: [Pdf] });
 */
export async function validate(
  input: NodeInput,
  rules?: Rules | CompiledRules,
  options: ValidateOptions = {},
): Promise<Verdict> {
  // biome-ignore lint/complexity/noArguments: only their number tells undefined rules from none.
  const plan = planOfCall(rules, options, arguments.length);
  const content = readable(input);
  const claims = claimsOf(input, options.name ?? nameOf(content));
  return validateAs(content, isOnDisk(input) ? { ...claims, fields: input } : claims, plan, options.signal);
}

/** Checks that a file is a valid image (not SVG). This version also accepts files on disk. */
export async function isValidImage(input: NodeInput, rules?: Rules): Promise<boolean> {
  return isValidInput(readable(input), rules);
}

function readable(input: NodeInput): Input {
  if (input instanceof URL && input.protocol === 'file:') return fromFile(input);
  if (typeof (input as FileHandle | undefined)?.stat === 'function') return fromFile(input as FileHandle);
  return isOnDisk(input) ? { ...fromFile(input.path), name: nameOf(input) ?? input.path } : (input as Input);
}

/** A read stream and a lazy source have a `path` too, and read themselves. */
function isOnDisk(input: NodeInput): input is DiskUpload {
  const { path, buffer, read, open } = (input ?? {}) as Record<string, unknown>;
  return typeof path === 'string' && !isBytes(buffer) && typeof read !== 'function' && typeof open !== 'function';
}
