#!/usr/bin/env node
import { CommanderError } from 'commander';
import { isInputError, messageOf } from '../../../shared/errors.ts';
import { BAD_INPUT } from './output.ts';
import { createProgram } from './program.ts';

const INTERNAL_FAULT = 70;

// A reader that stops early, such as `head`, is not a fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else if (isInputError(error)) {
    console.error(`tilesong: ${messageOf(error)}`);
    process.exitCode = BAD_INPUT;
  } else {
    console.error(`tilesong: internal error: ${messageOf(error)} (set TILESONG_DEBUG=1 for details)`);
    if (process.env.TILESONG_DEBUG) console.error(error);
    process.exitCode = INTERNAL_FAULT;
  }
}
