import type { RulebookId } from '@payapay/messages';

/** Where each rule that an explanation applies comes from. One without an article is payapay's own reading. */
const ARTICLES = {
  P: [],
  closingWindow: ['IME 36', 'TSE 45'],
  lastVolume: ['NRG 39', 'GOLD'],
  dayAverage: ['AHROM 10', 'OPT 27'],
  P2: ['IME 36', 'NRG 39', 'TSE 45', 'AHROM 10'],
  P3: ['AHROM 10'],
  V1: ['IME 31', 'IME 35', 'TSE 35', 'AHROM 11'],
  V2: [],
  T13: ['IME 23', 'IME 24', 'TSE 24', 'OPT 28'],
  value: ['AHROM 8'],
  bracket: ['GOLD', 'NRG 6'],
  additional: ['TSE 31', 'OPT 38'],
  M1: [],
  M2: [],
  M3: ['IME 31'],
  M4: ['NRG 14', 'NRG 15'],
  M8: ['IME 34', 'IME 49', 'TSE 44', 'OPT 35'],
  M11: ['NRG 37', 'NRG 38'],
  R5: ['NRG 29', 'NRG 37'],
  D5: ['TSE 56'],
  D6: ['GOLD', 'IME 41–46', 'NRG 53'],
  D7: ['AHROM 12–18', 'AHROM 23'],
  D9: ['NRG 42–52'],
  C1: ['TSE 48', 'AHROM 9'],
  C2: ['TSE 49', 'AHROM 9'],
  B2: ['IME 38', 'NRG 41'],
  O2: ['OPT 33–35'],
  O3: [],
  O4: ['OPT 39'],
  O5: ['OPT 27'],
  O9: ['OPT 7', 'OPT 14', 'OPT 42–44'],
  O11: ['OPT 1(60)', 'OPT 1(64)', 'OPT 39'],
  O12: ['OPT 42', 'OPT 43'],
  S1: ['TSE 33', 'OPT 34'],
  S2: ['TSE 1(56)', 'TSE 33'],
  S3: ['TSE 13', 'TSE 33'],
  S4: ['OPT 7', 'TSE 33', 'TSE 38'],
  F1: [],
  F2: [],
  F5: [],
  F6: [],
  F7: [],
  H2: [],
  E1: [],
  E2: ['TSE 1(2)', 'NRG 1(2)'],
} satisfies Record<string, string[]>;

export type Provision = keyof typeof ARTICLES;

/** The provisions that are one method of a rule. */
const RULE_OF: Partial<Record<Provision, string>> = {
  closingWindow: 'P1',
  lastVolume: 'P1',
  dayAverage: 'P1',
  value: 'M1',
  bracket: 'M1',
  additional: 'M1',
};

const TEXTS: Record<RulebookId, RegExp> = {
  'ime-futures': /^(IME|GOLD)/,
  'irenex-futures': /^NRG/,
  'tse-futures-1389': /^TSE/,
  'tse-futures-1402': /^AHROM/,
  'ime-options': /^OPT/,
};

/** A rule with the articles of the product's own rulebook, or, if that has none, those that the rule is taken from. */
export function ruleOf(provision: Provision, rulebook?: RulebookId): { id: string; articles: string[] } {
  const all: string[] = ARTICLES[provision];
  const own = rulebook ? all.filter((article) => TEXTS[rulebook].test(article)) : [];
  return { id: RULE_OF[provision] ?? provision, articles: own.length > 0 ? own : all };
}
