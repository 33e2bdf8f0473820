import { compileRules } from '@filevet/core';
import { registerDecorator, type ValidationArguments } from 'class-validator';
import { faultOf, judgeTogether } from './judgement.js';
import { keepFiles } from './keep-files.js';
import { metadataOf, Spec, specOf } from './spec.js';

/** The decorator for a spec. Wrong rules throw here, as the class is declared. */
export function decoratorFor(spec: Spec): PropertyDecorator {
  compileRules(spec.rules);
  return (prototype, key) => {
    const property = String(key);
    const type = prototype.constructor;
    // class-validator drops all that a property inherits once a subclass decorates it, so that a tighter size
    // would silently lift the limit on types. The first decorator brings the inherited ones along.
    const earlier = metadataOf(type).filter(({ propertyName }) => propertyName === property);
    if (!earlier.some((metadata) => metadata.target === type && specOf(metadata))) {
      const inherited = metadataOf(Object.getPrototypeOf(type)).filter(({ propertyName }) => propertyName === property);
      for (const { name, rules, codes, options, depth } of inherited.flatMap((metadata) => specOf(metadata) ?? [])) {
        register(prototype, property, new Spec(name, rules, codes, options, depth + 1));
      }
      keepFiles(prototype, property);
    }
    register(prototype, property, spec);
  };
}

function register(prototype: object, property: string, spec: Spec): void {
  registerDecorator({
    name: spec.name,
    target: prototype.constructor,
    propertyName: property,
    // Lists are taken whole, so that the message can name the file at fault.
    options: { ...spec.options, each: false },
    constraints: [spec],
    async: true,
    validator: {
      validate: async (value: unknown, { object }: ValidationArguments) =>
        (await judgeTogether(object, property, value, spec))?.reporter !== spec,
      // class-validator would fill in a "$target" or "$value" that stood in the file's name.
      defaultMessage: ({ object }: ValidationArguments) =>
        faultOf(object, property)?.issue.message.replace(/\$(?=target|value|property|constraint)/g, '＄') ?? '',
    },
  });
}
