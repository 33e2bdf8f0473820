import 'reflect-metadata';
import { IntersectionType, OmitType, PartialType, PickType } from '@nestjs/swagger';
import { ArrayMaxSize, ArrayMinSize, IsString, validate } from 'class-validator';
import { Pdf, Png } from 'filevet';
import { AllowedFileTypes, FileRules, IsFile, MaxFileSize } from 'filevet/class-validator';
import { upload } from 'filevet/multipart';
import { describe, expect, test, vi } from 'vitest';
import { exe, pdf } from './fixtures/documents.js';
import { png } from './fixtures/images.js';
import { formBody, MULTIPART } from './support.js';

async function faultsOf(Dto, ...contents) {
  const photos = contents.map((buffer) => ({ buffer, originalname: 'a' }));
  const errors = await validate(Object.assign(new Dto(), { photos }));
  return errors.flatMap(({ constraints }) => Object.keys(constraints));
}

const codeOf = (Dto, ...parts) =>
  upload()
    .form(Dto)(new Request('http://localhost', { method: 'POST', headers: MULTIPART, body: formBody(parts) }))
    .then(
      () => 'passes',
      ({ code }) => code,
    );

class Album {
  @AllowedFileTypes(Png, { each: true }) photos;
}
class Other {}
class Counted extends Album {
  @ArrayMinSize(1) photos;
}

describe.each([
  ['a class', Album],
  ['a subclass', class extends Album {}],
  ['a subclass with a constraint', Counted],
  ['PartialType', PartialType(Album)],
  ['PartialType of a subclass with a constraint', PartialType(Counted)],
  ['PickType', PickType(Counted, ['photos'])],
  ['OmitType', OmitType(Counted, [])],
  ['IntersectionType', IntersectionType(Other, Counted)],
])('a constraint added to %s', (_what, Base) => {
  class Limited extends Base {
    @ArrayMaxSize(2) photos;
  }

  test('holds beside the file rules', async () => {
    expect(await faultsOf(Limited, png())).toEqual([]);
    expect(await faultsOf(Limited, exe())).toEqual(['allowedFileTypes']);
    expect(await faultsOf(Limited, png(), png(), png())).toEqual(['arrayMaxSize']);
  });

  test('leaves the property a file field of the form', async () => {
    expect(await codeOf(Limited, ['photos', png(), 'a.png'])).toBe('passes');
    expect(await codeOf(Limited, ['photos', exe(), 'a.png'])).toBe('TYPE_NOT_ALLOWED');
    expect(await codeOf(Limited, ['photos[0][path]', 'LICENSE'])).toBe('NOT_A_FILE');
  });
});

test('types that a subclass has replaced stay replaced below it, and a check runs once', async () => {
  const check = vi.fn();
  class Checked {
    @FileRules({ allow: [Png], checks: [check] }) photos;
  }
  class Papers extends Checked {
    @AllowedFileTypes(Pdf) photos;
  }
  class Plain extends Papers {}
  class Sized extends PartialType(Plain) {
    @MaxFileSize('1MB') photos;
  }
  for (const Dto of [Plain, Sized]) {
    expect([await faultsOf(Dto, png()), await faultsOf(Dto, pdf())]).toEqual([['allowedFileTypes'], []]);
  }
  expect(check).toHaveBeenCalledTimes(2);
});

test("a file property keeps class-validator's own constraints, except those that are given again", async () => {
  class One {
    @IsFile() @ArrayMaxSize(1) photos;
  }
  class Sized extends One {
    @MaxFileSize('1MB') photos;
  }
  class Two extends One {
    @ArrayMaxSize(2) photos;
  }
  expect([await faultsOf(Sized, png(), png()), await faultsOf(Two, png(), png())]).toEqual([['arrayMaxSize'], []]);
});

test('a property that takes no files is left to class-validator', async () => {
  class Named {
    @IsString() photos;
  }
  class Uploaded extends Named {
    @IsFile() photos;
  }
  expect(await faultsOf(Uploaded, png())).toEqual([]);
});
