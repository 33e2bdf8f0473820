#!/usr/bin/env node
import { run } from './run.js';

// A reader such as `head` may close the pipe early. The run is then unfinished, but there is nothing to report.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`filevet: ${error.message}`);
  process.exit(2);
});

run(process.argv.slice(2), process).then(
  (status) => {
    process.exitCode = status;
  },
  (error) => {
    console.error(error);
    process.exitCode = 2;
  },
);
