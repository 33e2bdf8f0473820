// ISO 32000-2, sections 7.6.2 to 7.6.6
import { COST, spend } from '../../../io/budget.js';
import { BudgetedMap } from '../../../io/collections.js';
import type { Parser } from '../../../io/parser.js';
import { NO_BYTES } from '../../../io/views.js';
import { bytesOf, MAX_STRING } from './characters.js';
import { aes, type Decipher, rc4 } from './ciphers.js';
import { fileKeyOf, objectKey } from './file-key.js';
import { type Resolve, readSettings } from './settings.js';
import { Dictionary, listOf, type ObjectId, PdfFault, PdfString, type Stream, type Value } from './values.js';

const [SHORTEST_KEY, AES_128_KEY, AES_256_KEY] = [5, 16, 32];
/** From this version on, crypt filters say what is encrypted, and how. */
const WITH_CRYPT_FILTERS = 4;
const NEWEST_REVISION = 6;
const KEYS = 'Filter V R P Length U O UE OE StmF StrF EFF EncryptMetadata'.split(' ');
const CRYPT_FILTER_KEYS = ['CFM', 'AuthEvent', 'Length'];
const CRYPT_FILTER_SIZE = 4 * MAX_STRING;
/** What it takes to make the key of one object, and to set up its cipher. */
const KEY_COST = 100 * COST.record;

export interface Encryption {
  /** Whether nothing can be read without a password, or a certificate. */
  readonly isLocked: boolean;
  forString(owner: ObjectId): Decipher | undefined;
  /** `cryptFilter` is the one that the stream names for itself. */
  forStream(stream: Stream, cryptFilter: string | undefined): Decipher | undefined;
}

const unknownCipher = (): PdfFault => new PdfFault('it is encrypted in a way that cannot be read', 'unsupported');

const LOCKED: Encryption = { isLocked: true, forString: refuse, forStream: refuse };

function refuse(): never {
  throw new PdfFault('it needs a password', 'unsupported');
}

/** Tries the empty password, as a viewer does before it asks for one. */
export function* openEncryption(trailer: Dictionary, resolve: Resolve): Parser<Encryption | undefined> {
  const stated = yield* resolve(trailer.get('Encrypt'));
  if (!(stated instanceof Dictionary)) return undefined;
  const entries = yield* readSettings(stated, KEYS, resolve);
  if (entries.get('Filter') !== 'Standard') return LOCKED;
  const version = numberOr(entries.get('V'), 0);
  const revision = numberOr(entries.get('R'), 0);
  if (revision > NEWEST_REVISION) throw unknownCipher();

  const cryptFilters = new BudgetedMap<Value, Dictionary>(CRYPT_FILTER_SIZE);
  const listed = yield* resolve(stated.get('CF'));
  if (listed instanceof Dictionary) {
    for (const name of listed.keys)
      cryptFilters.set(name, yield* readSettings(listed.get(name), CRYPT_FILTER_KEYS, resolve));
  }
  const methodOf = (name: Value): Value =>
    version < WITH_CRYPT_FILTERS ? 'V2' : (cryptFilters.get(name)?.get('CFM') ?? 'None');
  const [streams, strings] = [entries.get('StmF'), entries.get('StrF')];

  const encryptsMetadata = entries.get('EncryptMetadata') !== false;
  const inputs = {
    revision,
    encryptsMetadata,
    permissions: numberOr(entries.get('P'), 0),
    fileId: bytesOrNone(yield* resolve(listOf(yield* resolve(trailer.get('ID')))[0] ?? null)),
    user: bytesOrNone(entries.get('U')),
    owner: bytesOrNone(entries.get('O')),
    userKey: bytesOrNone(entries.get('UE')),
    ownerKey: bytesOrNone(entries.get('OE')),
  };
  let key: Uint8Array | undefined;
  for (const keyLength of keyLengths(revision, entries, cryptFilters.get(streams))) {
    key ??= yield* fileKeyOf({ ...inputs, keyLength });
  }
  const attachments = entries.get('EFF') ?? streams;
  const locksOnlyAttachments =
    methodOf(streams) === 'None' &&
    methodOf(strings) === 'None' &&
    cryptFilters.get(attachments)?.get('AuthEvent') === 'EFOpen';
  if (!key && !locksOnlyAttachments) return LOCKED;

  return {
    isLocked: false,
    forString: (owner) => decipherOf(methodOf(strings), key, owner),
    forStream(stream, cryptFilter) {
      const type = stream.get('Type');
      if (type === 'Metadata' && !encryptsMetadata && version >= WITH_CRYPT_FILTERS) return undefined;
      return decipherOf(methodOf(cryptFilter ?? (type === 'EmbeddedFile' ? attachments : streams)), key, stream.id);
    },
  };
}

/** Writers state the length in bits or in bytes, in either of two places, or wrongly. Only the right one fits /U. */
function keyLengths(revision: number, entries: Dictionary, cryptFilter: Dictionary | undefined): Set<number> {
  if (revision >= 5) return new Set([AES_256_KEY]);
  const stated = [entries.get('Length'), cryptFilter?.get('Length') ?? null]
    .map((length) => numberOr(length, 0))
    .map((length) => Math.floor(length > AES_128_KEY ? length / 8 : length))
    .filter((length) => length >= SHORTEST_KEY && length <= AES_128_KEY);
  return new Set([...stated, AES_128_KEY, SHORTEST_KEY]);
}

function decipherOf(
  method: Value,
  key: Uint8Array | undefined,
  { number, generation }: ObjectId,
): Decipher | undefined {
  if (method === 'None') return undefined;
  if (!key) return refuse();
  spend(KEY_COST);
  if (method === 'V2') return rc4(objectKey(key, number, generation, false));
  if (method !== 'AESV2' && method !== 'AESV3') throw unknownCipher();
  const aesKey = key.length === AES_256_KEY ? key : objectKey(key, number, generation, true);
  if (aesKey.length < AES_128_KEY) throw unknownCipher();
  return aes(aesKey);
}

const numberOr = (value: Value, fallback: number): number => (typeof value === 'number' ? value : fallback);

const bytesOrNone = (value: Value): Uint8Array => (value instanceof PdfString ? bytesOf(value) : NO_BYTES);
