import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const FONT_LICENCE = createRequire(import.meta.url).resolve('@fontsource-variable/vazirmatn/LICENSE');

/** The font's licence must travel with it, and Vite lists only those of bundled scripts. */
const fontLicence = {
  name: 'font-licence',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'licences/vazirmatn.txt', source: readFileSync(FONT_LICENCE) });
  },
};

export default defineConfig({
  base: '/console/',
  plugins: [fontLicence],
  resolve: {
    // A library's words are bundled, so that they are written once. All else comes through the API.
    alias: {
      '@payapay/audit/labels': fileURLToPath(new URL('../../libs/audit/src/explain/labels.ts', import.meta.url)),
    },
  },
  logLevel: 'warn',
  build: {
    outDir: '../../dist/apps/console/public',
    emptyOutDir: true,
    // The content security policy allows no data: address.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    license: { fileName: 'licences/libraries.txt' },
  },
});
