import type { Choices } from '../choices.js';
import { CONSTANTS } from './rules-form.js';

function literal(value: unknown): string {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  return `{ ${Object.entries(value)
    .map(([key, inner]) => `${key}: ${literal(inner)}`)
    .join(', ')} }`;
}

/** The route that has these rules, in one framework. */
export function codeFor(framework: string, { allow = [], ...rest }: Choices): string {
  const types = allow.map((word) => CONSTANTS[word]).join(', ');
  const importTypes = types && `import { ${types} } from 'filevet';\n`;
  if (framework === 'nest') return importTypes + nestCode(types, rest);

  const lines = [
    ...(types ? [`allow: [${types}]`] : []),
    ...Object.entries(rest).map(([key, value]) => `${key}: ${literal(value)}`),
  ];
  const receive = `const receive = upload({\n${lines.map((line) => `  ${line},\n`).join('')}}).single('file');`;
  const mount =
    framework === 'koa'
      ? "router.post('/upload', receive, handler);\napp.use(problemDetails());\napp.use(router.routes());"
      : "app.post('/upload', receive, handler);\napp.use(problemDetails());";
  return `${importTypes}import { problemDetails, upload } from 'filevet/${framework}';\n\n${receive}\n\n${mount}`;
}

function nestCode(types: string, { maxSize, ...rest }: Choices): string {
  const given = {
    AllowedFileTypes: types,
    MaxFileSize: maxSize && literal(maxSize),
    FileRules: Object.keys(rest).length > 0 && literal(rest),
  };
  const used = Object.entries(given).filter(([, value]) => value);
  const decorators = used.length > 0 ? used : [['IsFile', '']];
  return `import { ${decorators.map(([name]) => name).join(', ')}, type VettedFile } from 'filevet/class-validator';
import { FileForm } from 'filevet/nest';

class UploadDto {
${decorators.map(([name, value]) => `  @${name}(${value})\n`).join('')}  file!: VettedFile;
}

// In a controller:
@Post() @FileForm()
save(@Body() dto: UploadDto) {}`;
}
