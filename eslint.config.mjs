import { readFileSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const SERVICES = Object.keys(JSON.parse(readFileSync(new URL('nest-cli.json', import.meta.url), 'utf8')).projects);
const TESTS = ['**/*.spec.ts', '**/*.contract.ts', 'test/*', 'test/!(support)/**'];

const otherServices = (own) => ({
  // Risk asks what margin's own code would do, so it alone takes margin's pure rules.
  regex: `^@payapay/(apps|services)/${own === 'risk' ? '(?!margin/figures$)' : ''}|(^|/)(${[...SERVICES, 'payapay', 'audit', 'demo'].filter((name) => name !== own).join('|')})/src(/|$)`,
  message: 'Services import libs and never each other; only the other apps put them together.',
});
const outsideWorld = { regex: '^(node:(?!crypto$)|@nestjs/|@payapay/adapters/)', message: 'Rules are pure: no I/O.' };
const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  { ignores: ['dist', 'coverage', 'out', '.cache', 'libs/client/src/generated.ts'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: {
      globals: Object.fromEntries(
        ['console', 'process', 'module', 'require', 'URL', 'fetch', 'Buffer'].map((name) => [name, 'readonly']),
      ),
    },
  },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      // It takes a distinct bigint, such as Rials, for something that cannot be negated.
      '@typescript-eslint/no-unsafe-unary-minus': 'off',
      eqeqeq: 'error',
    },
  },
  { files: ['libs/**'], ignores: TESTS, rules: restrict(otherServices()) },
  {
    files: ['apps/console/**/*.{ts,tsx}'],
    ignores: [...TESTS, 'apps/console/src/words/declared.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^@payapay/(?!(client|kernel/spreadsheet)$)',
              allowTypeImports: true,
              message: 'The console uses only the public API. The libraries’ words come through words/declared.ts.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['apps/{audit,demo}/**'],
    rules: restrict({ regex: '^@payapay/apps/payapay|/payapay/src', message: 'Nothing imports the command line.' }),
  },
  {
    files: ['libs/**', 'apps/audit/**', ...SERVICES.map((name) => `apps/${name}/**`)],
    ignores: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportExpression[source.value=/^@payapay/]',
          message: 'The Nest CLI resolves no alias in import(): load a module beside this one, which imports it.',
        },
      ],
    },
  },
  SERVICES.map((name) => ({ files: [`apps/${name}/**`], rules: restrict(otherServices(name)) })),
  SERVICES.map((name) => ({
    files: [`apps/${name}/src/rules/**`],
    ignores: TESTS,
    rules: {
      ...restrict(otherServices(name), outsideWorld),
      'no-restricted-globals': ['error', 'Date', 'Intl', 'process', 'setTimeout', 'parseFloat'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random' },
        { object: 'Math', property: 'exp' },
      ],
    },
  })),
);
