import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Scratch } from '@payapay/testing/contracts';
import { ROOT } from '@payapay/testing/processes';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const PROJECT = {
  'tsconfig.json': JSON.stringify({ compilerOptions: { jsx: 'react-jsx', paths: { '@x/b': ['./libs/b/one.ts'] } } }),
  'libs/a/one.ts': "import { b } from '@x/b'; import { c } from './inner/one'; export const a = b + c;",
  'libs/a/two.ts': 'export type Two = 2; export const two = 2;',
  'libs/a/inner/one.ts': 'export const c = 1;',
  'libs/b/one.ts': 'export const b = 1;',
};

/** What `npm run lint:imports` says of a small project with one more file. */
function check(file: string, source: string): [number | null, string] {
  const cwd = scratch.path();
  for (const [name, text] of Object.entries({ ...PROJECT, [file]: source })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const [config, reporter] = [join(ROOT, '.dependency-cruiser.cjs'), join(ROOT, 'tools/folder-circles.mjs')];
  const args = ['libs', '--config', config, '--output-type', `plugin:${reporter}`];
  const { status, stdout } = spawnSync(join(ROOT, 'node_modules/.bin/depcruise'), args, { cwd, encoding: 'utf8' });
  return [status, stdout];
}

it.each([
  [
    'two libraries, through an alias',
    'libs/b/two.tsx',
    "import { two } from '../a/two'; export const p = <p>{two}</p>;",
  ],
  ['a folder and its subfolder, through a late import', 'libs/a/inner/two.ts', "export const late = import('../two');"],
])('fails on a circle between %s', (_between, file, source) => {
  expect(check(file, source)).toEqual([1, expect.stringContaining(`${file} → libs/a/two.ts`)]);
});

it('does not count an import of types', () => {
  const source = "import type { Two } from '../a/two'; export const two: Two = 2;";
  expect(check('libs/b/two.ts', source)).toEqual([0, 'No circle among 3 folders\n']);
});
