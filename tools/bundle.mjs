// Replaces the compiled files at which a process or a thread starts with bundles of all that they import from this
// project. Finding and compiling several hundred files took two fifths of a start. Other packages stay in
// node_modules, but for TypeBox, whose 200 files every thread would load.
import { copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';

const COMMAND = 'apps/payapay/src/main';
/** Three folders deep, like the file that finds the build from its own place: `libs/cli/src/package-files`. */
const CHUNKS = 'apps/payapay/chunks';
/** How the source names the module of a thread, a process or a reader thread's job. */
const NAMED_MODULE = /(?<=builtModule\(\s*'|module: ')(?:apps|libs)\/[\w/-]+/g;

const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.spec.ts'))
    .map((name) => readFileSync(join(folder, name), 'utf8'));

const named = ['apps', 'libs'].flatMap(sourcesIn).flatMap((source) => source.match(NAMED_MODULE) ?? []);

rmSync(join('dist', CHUNKS), { recursive: true, force: true });
await build({
  input: Object.fromEntries([COMMAND, ...named].map((module) => [module, `./${module}.ts`])),
  platform: 'node',
  tsconfig: 'tsconfig.json',
  external: /^(?!\.|\/|[A-Z]:|\0|@payapay\/|@oxc-project\/|@sinclair\/typebox)/,
  output: {
    dir: 'dist',
    format: 'cjs',
    exports: 'named',
    chunkFileNames: `${CHUNKS}/[name].js`,
    dynamicImportInCjs: false,
    // Nest and the OpenAPI document go by the names of classes.
    keepNames: true,
  },
});
copyFileSync('node_modules/@sinclair/typebox/license', join('dist', CHUNKS, 'typebox-license.txt'));
