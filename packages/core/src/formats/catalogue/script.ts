import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type FileType, format, type TypeDefinition } from '../file-type.js';
import { inText, textLike } from '../text/sample.js';
import { Text } from './text.js';

/** The program that a `#!` line names, directly or through `env`, without its version. */
function interpreterOf(text: string): string | undefined {
  const line = /^#! ?(\/.*)/.exec(text.slice(0, 256))?.[1];
  const programs = line?.split(/\s+/).map((word) => word.slice(word.lastIndexOf('/') + 1));
  return programs && (programs.find((word) => word !== 'env' && !/^-|=/.test(word)) ?? 'env').replace(/[\d.]+$/, '');
}

function runBy(...programs: string[]): (subject: Subject) => Parser<boolean> {
  return inText(({ text }) => programs.includes(interpreterOf(text) ?? ''));
}

/** A name narrows text to a script only where a `#!` line or markup does not say something else. */
const OPENS_AS_OTHER = /^(?:#!|\s*<[!?a-z])/i;
const saysNothingElse = inText(({ text }) => !OPENS_AS_OTHER.test(text));

/** Scripts are tried before inert text, so that no name makes one inert. */
function script(definition: TypeDefinition): FileType {
  return format({
    category: 'executable',
    parent: Text,
    active: true,
    rank: -4,
    byName: saysNothingElse,
    ...definition,
  });
}

/** A Bourne-family or C shell script. */
export const Shell: FileType = script({
  name: 'shell script',
  label: 'shell script',
  mime: 'application/x-sh',
  aliases: ['text/x-shellscript', 'application/x-shellscript'],
  extensions: ['sh', 'bash', 'zsh', 'ksh', 'csh', 'command'],
  probe: runBy('sh', 'bash', 'dash', 'ash', 'zsh', 'ksh', 'csh', 'tcsh', 'fish'),
});

/** A Python script. */
export const Python: FileType = script({
  name: 'Python script',
  label: 'Python',
  mime: 'text/x-python',
  aliases: ['application/x-python'],
  extensions: ['py', 'pyw'],
  probe: runBy('python', 'pypy'),
});

/** A Perl script. */
export const Perl: FileType = script({
  name: 'Perl script',
  label: 'Perl',
  mime: 'text/x-perl',
  aliases: ['application/x-perl'],
  extensions: ['pl', 'pm'],
  probe: runBy('perl'),
  // Modules open with `#!perl` for the sake of editors, and no shell could follow that.
  byName: inText(({ text }) => /^#! ?[\w./]*perl\b/.test(text) || !OPENS_AS_OTHER.test(text)),
});

/** A Ruby script. */
export const Ruby: FileType = script({
  name: 'Ruby script',
  label: 'Ruby',
  mime: 'text/x-ruby',
  aliases: ['application/x-ruby'],
  extensions: ['rb'],
  probe: runBy('ruby'),
});

/** JavaScript, by name or by its `#!` line. */
export const JavaScript: FileType = script({
  name: 'JavaScript file',
  label: 'JavaScript',
  mime: 'text/javascript',
  aliases: ['application/javascript', 'application/x-javascript'],
  extensions: ['js', 'mjs', 'cjs', 'jsx'],
  probe: runBy('node', 'nodejs', 'deno', 'bun'),
});

/** TypeScript source, by name. A transport stream called `a.ts` is not text, and stays a video. */
export const TypeScript: FileType = script({
  name: 'TypeScript file',
  label: 'TypeScript',
  mime: 'text/x-typescript',
  aliases: ['application/typescript'],
  extensions: ['ts', 'tsx', 'mts', 'cts'],
  category: 'text',
  rank: -5,
  byName: inText(
    ({ text }) => /^(?:|node|deno|bun|tsx|ts-node)$/.test(interpreterOf(text) ?? '') && !/^\s*<[!?a-z]/i.test(text),
  ),
});

/** PHP, by its opening tag, its `#!` line or its name. */
export const Php: FileType = script({
  name: 'PHP script',
  mime: 'application/x-httpd-php',
  aliases: ['text/x-php', 'application/x-php'],
  extensions: ['php', 'phtml', 'phar', 'php5'],
  byName: inText(({ text }) => !text.startsWith('#!')),
  probe: inText(({ text }) => /^\s*<\?(?:php\b|=|\s)/i.test(text) || interpreterOf(text) === 'php'),
});

/** A Windows batch file. */
export const Batch: FileType = script({
  name: 'batch file',
  label: 'batch file',
  mime: 'application/x-bat',
  extensions: ['bat', 'cmd'],
  probe: textLike(/^\s*@echo\s+off\b/i),
});

/** A PowerShell script. */
export const PowerShell: FileType = script({
  name: 'PowerShell script',
  label: 'PowerShell',
  mime: 'application/x-powershell',
  extensions: ['ps1', 'psm1'],
  probe: runBy('pwsh'),
});

/** A Windows Script Host script, by name. */
export const VbScript: FileType = script({
  name: 'VBScript file',
  label: 'VBScript',
  mime: 'text/vbscript',
  extensions: ['vbs', 'vbe', 'wsf'],
});

/** A file that changes the Windows registry when it is opened. */
export const Reg: FileType = script({
  name: 'registry script',
  mime: 'text/x-ms-regedit',
  aliases: ['application/x-ms-regedit'],
  extensions: ['reg'],
  probe: textLike(/^(?:REGEDIT4|Windows Registry Editor Version \d)/),
});

/** A script for any other program that a `#!` line names. */
export const Script: FileType = script({
  name: 'script',
  label: 'script',
  mime: 'text/x-script',
  extensions: ['script'],
  rank: -3,
  probe: inText(({ text }) => interpreterOf(text) !== undefined),
});
