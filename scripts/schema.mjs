// Writes the JSON Schema of projects, from the types that read them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './project.mjs';

const entryPoints = [join(root, 'src/shared/project/project-file.ts')];
const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
const { projectJsonSchema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
writeFileSync(join(root, 'docs/project.schema.json'), `${JSON.stringify(projectJsonSchema(), null, 2)}\n`);
