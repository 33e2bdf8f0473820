import { getMetadataStorage, type MetadataStorage, ValidationTypes } from 'class-validator';
import { type Metadata, specOf } from './spec.js';

/** The names of all file properties, so that no other DTO pays for a second look-up. Both builds share it. */
const FILE_PROPERTIES: unique symbol = Symbol.for('filevet.properties');

/**
 * Once a subclass puts any constraint on a property, class-validator drops all those that the property inherits, so
 * `@ArrayMaxSize(3)` would lift the limit on types. It has no hook for this, and a subclass need not use any decorator
 * of ours, so its look-up is wrapped. Only properties that take files are affected.
 */
export function keepInheritedRules(property: string): void {
  const storage: MetadataStorage & { [FILE_PROPERTIES]?: Set<string> } = getMetadataStorage();
  storage[FILE_PROPERTIES] ??= wrapLookUp(storage);
  storage[FILE_PROPERTIES].add(property);
}

function wrapLookUp(storage: MetadataStorage): Set<string> {
  const properties = new Set<string>();
  const lookUp = storage.getTargetValidationMetadatas.bind(storage);
  const withInherited: typeof lookUp = (type, ...choice) => {
    const found = lookUp(type, ...choice);
    const parent = typeof type === 'function' && Object.getPrototypeOf(type);
    if (!parent?.prototype) return found;
    const own = found.filter((one) => one.target === type && properties.has(one.propertyName) && isConstraint(one));
    return own.length === 0 ? found : [...found, ...dropped(withInherited(parent, ...choice), own)];
  };
  storage.getTargetValidationMetadatas = withInherited;
  return properties;
}

/** File rules are laid over one another. Any other constraint gives way to one of the same name. */
function dropped(inherited: readonly Metadata[], own: readonly Metadata[]): Metadata[] {
  const fileProperties = new Set(inherited.filter(specOf).map(({ propertyName }) => propertyName));
  return inherited.filter((metadata) => {
    if (!isConstraint(metadata) || !fileProperties.has(metadata.propertyName)) return false;
    const rivals = own.filter(({ propertyName }) => propertyName === metadata.propertyName);
    const isGivenAgain = !specOf(metadata) && rivals.some((rival) => kindOf(rival) === kindOf(metadata));
    return rivals.length > 0 && !isGivenAgain;
  });
}

const isConstraint = ({ type }: Metadata): boolean => type === ValidationTypes.CUSTOM_VALIDATION;
const kindOf = ({ name, constraintCls }: Metadata): unknown => name ?? constraintCls;
