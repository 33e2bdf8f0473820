import { parseArgs } from 'node:util';
import { type CompiledRules, compileRules } from '@filevet/core';

export const HELP = `Usage: filevet [options] [file | folder | -]...

Says what each file is, by its content. Folders are walked; "-", or no path, is standard input.

  --allow <types>     Refuse other types, and files that are damaged or hold active content.
                      Extensions, MIME types or groups: jpg,png  image/*  Documents
  --forbid <types>    Refuse these types
  --max-size <size>   Refuse larger files: 500KB, 5MB
  --deep              Read compressed data too, and refuse damaged files
  --name <name>       The name of the file on standard input
  --json              Print one JSON object a line
  -h, --help          Show this
  -v, --version       Show the version

Exit status: 0 if every file passed, 1 if one was refused, 2 if it could not run or read a file.
`;

export interface Command {
  readonly paths: string[];
  /** Undefined when files are only to be named. */
  readonly rules: CompiledRules | undefined;
  readonly name: string | undefined;
  readonly json: boolean;
  readonly help: boolean;
  readonly version: boolean;
}

/** Throws for a wrong flag, type or size. */
export function parseCommand(args: string[]): Command {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      allow: { type: 'string', multiple: true },
      forbid: { type: 'string', multiple: true },
      'max-size': { type: 'string' },
      deep: { type: 'boolean' },
      name: { type: 'string' },
      json: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  const { allow, forbid, 'max-size': maxSize, deep, name, json = false, help = false, version = false } = values;
  const judges = [allow, forbid, maxSize, deep].some((given) => given !== undefined);
  const rules = judges ? compileRules({ allow, forbid, maxSize, integrity: deep ? 'deep' : undefined }) : undefined;
  return { paths: positionals, rules, name, json, help, version };
}
