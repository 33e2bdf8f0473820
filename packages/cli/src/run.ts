import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { version } from '../package.json';
import { type Command, HELP, parseCommand } from './arguments.js';
import { examineFile, examineStream } from './examine.js';
import { escaped, type Output, Report } from './report.js';
import { filesAt } from './walk.js';

export interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
}

/** Runs the command, and gives its exit status. */
export async function run(args: string[], streams: Streams): Promise<number> {
  const { stdin, stdout, stderr } = streams;
  let command: Command;
  try {
    command = parseCommand(args);
  } catch (error) {
    stderr.write(`filevet: ${escaped((error as Error).message)}\nSee filevet --help.\n`);
    return 2;
  }
  if (command.help || command.version) {
    stdout.write(command.help ? HELP : `${version}\n`);
    return 0;
  }
  if (command.paths.length === 0 && stdin.isTTY) {
    stderr.write(HELP);
    return 2;
  }

  const report = new Report(stdout, stderr, { json: command.json, judges: command.rules !== undefined });
  const tell = (path: string, examining: ReturnType<typeof examineFile>): Promise<void> =>
    examining.then(
      (examined) => report.result({ path, ...examined }),
      (error) => report.failure(path, error),
    );
  for (const given of command.paths.length > 0 ? command.paths : ['-']) {
    if (given === '-') {
      await tell(given, examineStream(stdin, command.name, command));
      continue;
    }
    for await (const { path, error, isStream } of filesAt(given)) {
      const name = path.toString();
      if (error) report.failure(name, error);
      else
        await tell(
          name,
          isStream ? examineStream(createReadStream(path), command.name, command) : examineFile(path, name, command),
        );
    }
  }
  return report.finish();
}
