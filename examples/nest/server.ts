import 'reflect-metadata';
import { Body, Controller, HttpCode, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { IsOptional, IsString } from 'class-validator';
import { Jpeg, Png } from 'filevet';
import { AllowedFileTypes, MaxFileSize, type VettedFile } from 'filevet/class-validator';
import { FileForm, FilevetModule } from 'filevet/nest';
import { announce, HOST, PORT } from '../listen.js';

class PhotoDto {
  @IsOptional()
  @IsString()
  caption?: string;

  @AllowedFileTypes(Jpeg, Png)
  @MaxFileSize('5MB')
  file!: VettedFile;
}

@Controller('upload')
class PhotoController {
  @Post()
  @HttpCode(200)
  @FileForm()
  save(@Body() { caption, file }: PhotoDto): object {
    return { caption, mimetype: file.mimetype, safeName: file.safeName, image: file.image };
  }
}

@Module({ imports: [FilevetModule.forRoot({ limits: { files: 1 } })], controllers: [PhotoController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
announce(await app.listen(PORT, HOST));
