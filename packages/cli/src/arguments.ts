import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type CompiledRules, compileRules, mergeRules, type Rules } from '@filevet/core';

export const HELP = `Usage: filevet [options] [file | folder | -]...

Says what each file is, by its content. Folders are walked; "-", or no path, is standard input.

  --allow <types>     Refuse other types, and files that are damaged or hold active content.
                      Extensions, MIME types or groups: jpg,png  image/*  Documents
  --forbid <types>    Refuse these types
  --max-size <size>   Refuse larger files: 500KB, 5MB
  --deep              Read compressed data too, and refuse damaged files
  --rules <json>      Any rules, as JSON or as the path of a JSON file. The flags above win over them
  --name <name>       The name of the file on standard input
  --json              Print one JSON object a line, with the facts of recordings and PDFs
  -h, --help          Show this
  -v, --version       Show the version

Exit status: 0 if every file passed, 1 if one was refused, 2 if it could not run or read a file.
`;

/** Rules that ask for facts, and refuse nothing. */
export const FACTS: Rules = { media: {}, pdf: {} };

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
      rules: { type: 'string' },
      name: { type: 'string' },
      json: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  const { allow, forbid, 'max-size': maxSize, deep, name, json = false, help = false, version = false } = values;
  const judges = [allow, forbid, maxSize, deep, values.rules].some((given) => given !== undefined);
  const flags: Rules = {
    ...(allow && { allow }),
    ...(forbid && { forbid }),
    maxSize,
    integrity: deep ? 'deep' : undefined,
  };
  const rules = judges ? compileRules(mergeRules(json ? FACTS : {}, readRules(values.rules), flags)) : undefined;
  return { paths: positionals, rules, name, json, help, version };
}

function readRules(given: string | undefined): Rules {
  if (given === undefined) return {};
  // An editor on Windows may save a byte order mark, which the decoder drops.
  const text = given.trimStart().startsWith('{') ? given : new TextDecoder().decode(readFileSync(given));
  try {
    return compileRules(JSON.parse(text)).rules;
  } catch (error) {
    throw new TypeError(`--rules: ${(error as Error).message}`);
  }
}
