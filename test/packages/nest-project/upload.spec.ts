import { readFileSync } from 'node:fs';
import { Body, Controller, Post, UploadedFile, UseInterceptors, ValidationPipe } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { Test } from '@nestjs/testing';
import { Png } from 'filevet';
import { AllowedFileTypes, type VettedFile } from 'filevet/class-validator';
import { FileForm, FilevetModule, ValidateFilePipe } from 'filevet/nest';
import request from 'supertest';

class PhotoDto {
  @AllowedFileTypes(Png) file!: VettedFile;
}

@Controller()
class PhotoController {
  @Post('form')
  @FileForm()
  form(@Body() { file }: PhotoDto) {
    return file.mimetype;
  }

  @Post('pipe')
  @UseInterceptors(FileInterceptor('file'))
  pipe(@UploadedFile(new ValidateFilePipe({ allow: [Png] })) file: VettedFile) {
    return file.mimetype;
  }
}

test('vets uploads', async () => {
  const imports = [FilevetModule.forRoot({ quota: { files: 9, window: 9 } })];
  const module = await Test.createTestingModule({ imports, controllers: [PhotoController] }).compile();
  const app = await module
    .createNestApplication()
    .useGlobalPipes(new ValidationPipe({ transform: true }))
    .init();
  for (const path of ['/form', '/pipe']) {
    await request(app.getHttpServer()).post(path).attach('file', readFileSync('a.png'), 'a').expect(201, 'image/png');
    await request(app.getHttpServer()).post(path).attach('file', Buffer.from('words'), 'a.png').expect(415);
  }
  await app.close();
});
