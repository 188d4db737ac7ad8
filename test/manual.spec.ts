import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(__dirname, '..');
const RULE_ID = /\b[GTRPVMSFEDCOBH]\d{1,2}\b/g;
const TEST_TITLE = /(?:\b(?:it|describe)|\))\(\s*(['"`])(.*?)\1/g;

/** How many numbered articles each text has. */
const ARTICLES = { IME: 52, COMP: 8, TSE: 58, GOLD: 22, NRG: 59, AHROM: 23, OPT: 47 };

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const idsIn = (text) => text.match(RULE_ID) ?? [];
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

/** The rules that a scenario lists, or that the titles in a file of specifications name before any colon. */
function rulesTestedBy(file) {
  if (file.endsWith('.json')) return JSON.parse(read(file)).rules;
  return [...read(file).matchAll(TEST_TITLE)].flatMap(([, , title]) => idsIn(title.split(':')[0]));
}

const fileOf = (test) => (test.endsWith('.ts') ? test : `test/scenarios/${test}.expected.json`);

/** The table of one text, in docs/articles.md. */
function rowsOf(tag) {
  const [, section = ''] = read('docs/articles.md').split(`\n## ${tag}\n`);
  const lines = section.split('\n#')[0].trim().split('\n').slice(2);
  return lines.map((line) => {
    const [, article, , rules, test, remarks] = line.split('|').map((cell) => cell.trim());
    return { article, rules: idsIn(rules), test: test.replaceAll('`', ''), remarks };
  });
}

it('every rule that the manual names has a test or a scenario', () => {
  const pages = ['docs/rules.md', 'docs/articles.md', ...filesIn('docs/rules', '.md')];
  const named = new Set(pages.flatMap((page) => idsIn(read(page).replace(/```.*?```|`.*?`/gs, ''))));
  const tests = [
    ...filesIn('test/scenarios', '.expected.json'),
    ...['apps', 'libs', 'test'].flatMap((folder) => filesIn(folder, '.spec.ts')),
  ];
  const tested = new Set(tests.flatMap(rulesTestedBy));
  expect([...named]).toEqual(expect.arrayContaining(['G1', 'M12', 'S6', 'F7', 'E2', 'O10']));
  expect([...named].filter((id) => !tested.has(id))).toEqual([]);
});

describe.each(Object.entries(ARTICLES))('the table of %s', (tag, count) => {
  const rows = rowsOf(tag);

  it(`has each of the ${count} articles once`, () => {
    const numbered = rows.filter(({ article }) => /^\d/.test(article));
    const spans = numbered.map(({ article }) => article.split('–').map(Number));
    expect(spans.flatMap(([from, to = from]) => range(from, to))).toEqual(range(1, count));
  });

  it('names, for an article with rules, a test that exists and tests one of them', () => {
    const isTested = ({ rules, test }) =>
      existsSync(join(ROOT, fileOf(test))) && rulesTestedBy(fileOf(test)).some((id) => rules.includes(id));
    expect(rows.filter((row) => (row.rules.length > 0 || row.test) && !isTested(row))).toEqual([]);
  });

  it('says why an article has no rule', () => {
    expect(rows.filter(({ rules, remarks }) => rules.length === 0 && !remarks)).toEqual([]);
  });
});
