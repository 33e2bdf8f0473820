import { compileRules } from '@filevet/core';
import { assertExperimentalDecorator, inRequestLanguage } from '@filevet/core/internal';
import { registerDecorator, type ValidationArguments } from 'class-validator';
import { keepInheritedRules } from './inheritance.js';
import { faultOf, judgeTogether } from './judgement.js';
import { keepFiles } from './keep-files.js';
import { followRequests, warnOfIgnoredOptions, warnOfPropertyType } from './mistakes.js';
import { metadataOf, type Spec, specOf } from './spec.js';

/** The decorator for a spec. Wrong rules throw here, as the class is declared. */
export function decoratorFor(spec: Spec): PropertyDecorator {
  compileRules(spec.rules);
  return (prototype, key) => {
    assertExperimentalDecorator(key);
    const property = String(key);
    keepInheritedRules(property);
    keepFiles(prototype, property);
    warnOfPropertyType(prototype, property);
    warnOfIgnoredOptions(prototype, property, spec.options);
    followRequests();
    const inherited = metadataOf(Object.getPrototypeOf(prototype.constructor))
      .filter(({ propertyName }) => propertyName === property)
      .flatMap((metadata) => specOf(metadata) ?? []);
    register(prototype, property, spec.over(inherited));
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
      defaultMessage({ object }: ValidationArguments) {
        const fault = faultOf(object, property);
        // class-validator would fill in a "$target" or "$value" that stood in the file's name.
        return fault
          ? inRequestLanguage(fault.issue).message.replace(/\$(?=target|value|property|constraint)/g, '＄')
          : '';
      },
    },
  });
}
