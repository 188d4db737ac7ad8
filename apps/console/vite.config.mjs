import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { defineConfig, normalizePath, runnerImport } from 'vite';

const FONT_LICENCE = createRequire(import.meta.url).resolve('@fontsource-variable/vazirmatn/LICENSE');

/** The font's licence must travel with it, and Vite lists only those of bundled scripts. */
const fontLicence = {
  name: 'font-licence',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'licences/vazirmatn.txt', source: readFileSync(FONT_LICENCE) });
  },
};

const DECLARED_WORDS = normalizePath(fileURLToPath(new URL('src/words/declared.ts', import.meta.url)));

/** Bundles the values that this one module exports, and none of the libraries that it takes them from. */
const declaredWords = {
  name: 'declared-words',
  async load(id) {
    if (id !== DECLARED_WORDS) return null;
    const { module } = await runnerImport(id, { resolve: { tsconfigPaths: true } });
    return Object.entries(module)
      .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
      .join('\n');
  },
};

export default defineConfig({
  base: '/console/',
  plugins: [fontLicence, declaredWords],
  // For the API's client, which is a library.
  resolve: { tsconfigPaths: true },
  logLevel: 'warn',
  build: {
    outDir: '../../dist/apps/console/public',
    emptyOutDir: true,
    // The content security policy allows no data: address.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // TanStack Query marks its files "use client", which matters only to React on a server.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
    license: { fileName: 'licences/libraries.txt' },
  },
});
