import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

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

/** The cells of the table under a heading of docs/articles.md. */
function tableUnder(heading) {
  const [, section = ''] = read('docs/articles.md').split(`\n## ${heading}\n`);
  const lines = section.split('\n#')[0].trim().split('\n').slice(2);
  return lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

const rowsOf = (tag) =>
  tableUnder(tag).map(([article, , rules, test]) => ({ article, rules: idsIn(rules), test: test.replaceAll('`', '') }));

/** A text's articles for which the page says why they have no rule. They are cited as in `IME 9; TSE 14–16, 19`. */
const articlesWithoutRule = (tag) =>
  tableUnder('Articles without a rule')
    .filter(([, why]) => why)
    .flatMap(([citations]) => citations.split('; '))
    .filter((citation) => citation.startsWith(`${tag} `))
    .flatMap((citation) => citation.slice(tag.length + 1).split(', '));

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('every link within the manual leads to a file, and to a heading if it names one', () => {
  const pages = ['README.md', 'CHANGELOG.md', 'examples/README.md', ...filesIn('docs', '.md')];
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
      page,
      file: path ? join(dirname(page), path) : page,
      anchor,
    })),
  );
  const isSound = ({ file, anchor }) => existsSync(join(ROOT, file)) && (!anchor || anchorsOf(file).includes(anchor));
  expect(links).toContainEqual({ page: 'README.md', file: 'docs/operations.md', anchor: 'the-guarantee' });
  expect(links.filter((link) => !isSound(link))).toEqual([]);
});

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

  it(`has each of the ${count} articles once, with its rules or the reason for none`, () => {
    const articles = [...rows.map(({ article }) => article), ...articlesWithoutRule(tag)];
    const spans = articles.filter((article) => /^\d/.test(article)).map((article) => article.split('–').map(Number));
    expect(spans.flatMap(([from, to = from]) => range(from, to)).sort((a, b) => a - b)).toEqual(range(1, count));
  });

  it('names, for an article with rules, a test that exists and tests one of them', () => {
    const isTested = ({ rules, test }) =>
      existsSync(join(ROOT, fileOf(test))) && rulesTestedBy(fileOf(test)).some((id) => rules.includes(id));
    expect(rows.filter((row) => !isTested(row))).toEqual([]);
  });
});
