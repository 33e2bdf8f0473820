import 'reflect-metadata';
import { Body, Controller, Get, Post, Put, UseInterceptors } from '@nestjs/common';
import { ApiBody, ApiProperty, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsBoolean, IsEnum, IsIn, IsInt, IsOptional, IsString, ValidateNested } from 'class-validator';
import { Jpeg, Pdf, Png } from 'filevet';
import { AllowedFileTypes, FromDataUrl, MaxFileSize } from 'filevet/class-validator';
import { FileForm, FilevetModule, upload } from 'filevet/nest';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startNest } from './adapters.js';
import { post } from './support.js';

enum Colour {
  Red = 'red',
  Blue = 'blue',
}

class Item {
  @IsInt() count: number;
}

class ListsDto {
  @ApiProperty({ type: [String] }) @IsOptional() @IsString({ each: true }) tags: string[];
  @IsOptional() @IsInt({ each: true }) ids: number[];
  @IsOptional() @IsBoolean({ each: true }) flags: boolean[];
  @IsOptional() @IsEnum(Colour, { each: true }) colours: Colour[];
  @IsOptional() @IsIn(['a,b', 'c'], { each: true }) choices: string[];
  @ApiProperty({ type: [Item] }) @IsOptional() @ValidateNested({ each: true }) @Type(() => Item) items: Item[];
  @IsOptional() @AllowedFileTypes(Pdf) @MaxFileSize('1MB') file: object;
}

class LargerDto extends ListsDto {
  @MaxFileSize('2MB') declare file: object;
}

class TitleDto {
  @ApiProperty() title: string;
}

class InlineDto {
  @FromDataUrl() @AllowedFileTypes(Png) photo: object;
}

class JsonDto {
  @ApiProperty() @FromDataUrl() above: object;
  @FromDataUrl() @ApiProperty() below: object[];
}

const fields = upload().fields([
  { name: 'cv', allow: [Pdf], maxCount: 1, maxSize: '2MB' },
  { name: 'photos', minCount: 2, maxCount: 5 },
]);

@Controller()
class DocumentedController {
  @Post('single') @UseInterceptors(upload({ required: true }).single('photo')) single(@Body() _body: TitleDto) {}
  @Post('fields') @UseInterceptors(fields) fields() {}
  @Get('fields') @UseInterceptors(fields) list() {}
  @Post('any') @UseInterceptors(upload({ rules: () => ({}) }).any()) any() {}
  @Put('raw') @UseInterceptors(upload({ allow: [Pdf] }).raw()) raw() {}
  @Post('own') @ApiBody({ type: TitleDto }) @UseInterceptors(fields) own() {}
  @Post('inline') @UseInterceptors(upload().form(InlineDto)) inline() {}
  @Post('json') json(@Body() _body: JsonDto) {}
  @Post('lists') @FileForm() lists(@Body() body: ListsDto) {
    return body;
  }
  @Post('larger') @FileForm() larger(@Body() _body: LargerDto) {}
}

const FILE = { type: 'string', format: 'binary' };
const FORM = 'multipart/form-data';
let server: Awaited<ReturnType<typeof startNest>>;
let document = { paths: {}, components: { schemas: {} } };
const bodyAt = (path, method = 'post') => document.paths[`/${path}`][method].requestBody;

beforeAll(async () => {
  const imports = [FilevetModule.forRoot({ allow: [Jpeg, Png], maxSize: '5MB' })];
  server = await startNest('Express', { imports, controllers: [DocumentedController] });
  document = JSON.parse(JSON.stringify(SwaggerModule.createDocument(server.app, new DocumentBuilder().build())));
});
afterAll(() => server.close());

test("an interceptor's file stands beside the DTO, with the module's types and size", () => {
  const schema = {
    type: 'object',
    allOf: [{ $ref: '#/components/schemas/TitleDto' }],
    properties: { photo: { ...FILE, description: 'Allowed: JPEG, PNG. At most 5 MB.' } },
    required: ['photo'],
  };
  expect(bodyAt('single')).toEqual({ required: true, content: { [FORM]: { schema } } });
  expect(document.components.schemas.TitleDto.properties).toEqual({ title: { type: 'string' } });
});

test('each field has its own rules and counts', () => {
  expect(bodyAt('fields').content[FORM].schema).toMatchObject({
    properties: {
      cv: { ...FILE, description: 'Allowed: PDF. At most 2 MB.' },
      photos: { type: 'array', items: FILE, minItems: 2, maxItems: 5 },
    },
    required: ['photos'],
  });
  expect(bodyAt('any').content[FORM].schema.properties).toEqual({ files: { type: 'array', items: FILE } });
  expect(bodyAt('raw', 'put').content).toEqual({
    'application/octet-stream': { schema: { ...FILE, description: 'Allowed: PDF. At most 5 MB.' } },
  });
});

test('a GET has no body, and an @ApiBody stands', () => {
  expect(bodyAt('fields', 'get')).toBeUndefined();
  expect(bodyAt('own').content).toEqual({ 'application/json': { schema: { $ref: '#/components/schemas/TitleDto' } } });
});

test("a DTO's file has the rules of its own class", () => {
  const { ListsDto, LargerDto } = document.components.schemas;
  expect(ListsDto.properties.file).toEqual({ ...FILE, description: 'Allowed: PDF. At most 1 MB.' });
  expect(LargerDto.properties.file.description).toBe('Allowed: PDF. At most 2 MB.');
});

test('a data URL is a string, with an upload and without', () => {
  const { InlineDto, JsonDto } = document.components.schemas;
  expect(Object.keys(bodyAt('inline').content)).toEqual([FORM, 'application/json']);
  expect(InlineDto.properties.photo).toEqual({ type: 'string', description: 'A data URL, or base64. Allowed: PNG.' });
  expect(JsonDto.properties).toEqual({
    above: { type: 'string' },
    below: { type: 'array', items: { type: 'string' } },
  });
});

test('a list of values is sent as a repeated field, where @nestjs/swagger can say so', async () => {
  @Controller()
  class ProbeController {
    @Post() @ApiBody({ type: TitleDto, encoding: {} }) save() {}
  }
  const { app, close } = await startNest('Express', { controllers: [ProbeController] });
  const { requestBody } = SwaggerModule.createDocument(app, new DocumentBuilder().build()).paths['/'].post;
  await close();
  const encoding = 'encoding' in requestBody ? undefined : { tags: { style: 'form', explode: true } };
  const schema = { $ref: '#/components/schemas/ListsDto' };
  expect(bodyAt('lists')).toEqual({ required: true, content: { [FORM]: { schema, encoding } } });
});

test.each([
  ['ids', '1, 2,3', [1, 2, 3]],
  ['flags', 'true,false', [true, false]],
  ['colours', 'red,blue', ['red', 'blue']],
  ['items', '{\n "count": 1\n},{"count":2}', [{ count: 1 }, { count: 2 }]],
  ['tags', 'Paris, France', ['Paris, France']],
  ['choices', 'a,b', ['a,b']],
])('%s=%s', async (name, text, expected) => {
  expect((await post(`${server.url}/lists`, [[name, text]])).body).toEqual({ [name]: expected });
});

test.each([
  ['a wrong item', '1,b'],
  ['more items than a form may have fields', '1,'.repeat(1001)],
])('a joined list with %s is refused', async (_what, text) => {
  expect((await post(`${server.url}/lists`, [['ids', text]])).status).toBe(400);
});
