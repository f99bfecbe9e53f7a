import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeReady, root } from './project.mjs';

makeReady();
// npm runs scripts in the project's folder; the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? root);
await import(pathToFileURL(join(root, 'dist/cli.js')).href);
