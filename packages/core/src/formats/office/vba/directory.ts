// [MS-OVBA] 2.3.4.2
import { COST, ITEM_SIZE, spend } from '../../../io/budget.js';
import { latin1, u16le, u32le } from '../../../io/bytes.js';
import { append } from '../../../io/collections.js';
import { textDecoder } from '../../../io/native.js';

const PROJECT_VERSION = 0x09;
const REGISTERED_REFERENCE = 0x0d;
const PROJECT_REFERENCE = 0x0e;
const MODULE_COUNT = 0x0f;
const DIRECTORY_END = 0x10;
const STREAM_NAME = 0x1a;
const MODULE_END = 0x2b;
const SOURCE_OFFSET = 0x31;
const UNICODE_STREAM_NAME = 0x32;

const WEB_ADDRESS = /:\/\//;
const NETWORK_PATH = /\*\\[A-Z][\\/]{2}/;

export interface Module {
  /** Lower case. */
  readonly stream: string;
  /** Its compiled code comes before this, and its source from here on. */
  readonly sourceOffset: number;
}

/** The modules that a `dir` stream lists. Undefined when it is malformed, or brings in code from another machine. */
export function readModules(directory: Uint8Array): Module[] | undefined {
  const modules: Module[] = [];
  let stated: number | undefined;
  let stream: string | undefined;
  let sourceOffset: number | undefined;
  for (let at = 0; at + 2 <= directory.length; ) {
    spend(COST.record);
    const id = u16le(directory, at);
    if (id === DIRECTORY_END) return modules.length === stated ? modules : undefined;
    const end = at + 6 + bodySize(id, u32le(directory, at + 2));
    const body = directory.subarray(at + 6, end);
    at = end;
    if (isRemoteReference(id, body)) return undefined;
    if (id === MODULE_COUNT) stated = u16le(body, 0);
    else if (id === STREAM_NAME) stream = latin1(body);
    else if (id === UNICODE_STREAM_NAME) stream = textDecoder('utf-16le').decode(body);
    else if (id === SOURCE_OFFSET) {
      if (sourceOffset !== undefined) return undefined;
      sourceOffset = u32le(body, 0);
    } else if (id === MODULE_END) {
      if (stream === undefined || sourceOffset === undefined) return undefined;
      append(modules, { stream: stream.toUpperCase().toLowerCase(), sourceOffset }, ITEM_SIZE + 2 * stream.length);
      stream = sourceOffset = undefined;
    }
  }
  return undefined;
}

/** The version's record states 4 bytes and has 6. */
const bodySize = (id: number, stated: number): number => (id === PROJECT_VERSION ? 6 : stated);

/** A type library may well lie on a share, but another project there is code that cannot be seen. */
function isRemoteReference(id: number, body: Uint8Array): boolean {
  if (id !== REGISTERED_REFERENCE && id !== PROJECT_REFERENCE) return false;
  const text = latin1(body);
  return WEB_ADDRESS.test(text) || (id === PROJECT_REFERENCE && NETWORK_PATH.test(text));
}
