/**
 * English templates, each with its Persian. `{name}` is carried over as it is: an id, a figure or a date. `{*name}` is
 * one of the phrases, and is translated in turn.
 */
export type Catalogue = Readonly<Record<string, string>>;

export type Translate = (english: string) => string | undefined;

const SLOT = /\{(\*?)(\w+)\}/g;

const wordingOf = (template: string): number => template.replace(SLOT, '').length;
/** Where two templates fit, the one with more words of its own is meant. */
const templatesOf = (catalogue: Catalogue): string[] =>
  Object.keys(catalogue).sort((a, b) => wordingOf(b) - wordingOf(a));

const patternOf = (template: string, slot: (name: string, isPhrase: boolean) => string): string =>
  template
    .replace(/[.+?^$()|[\]\\]/g, '\\$&')
    .replace(SLOT, (_, star: string, name: string) => slot(name, star !== ''));

export function translator(catalogue: Catalogue, phrases?: Catalogue): Translate {
  const translatePhrase = phrases && translator(phrases);
  const anyPhrase = templatesOf(phrases ?? {})
    .map((phrase) => patternOf(phrase, () => '.+?'))
    .join('|');
  const entries = templatesOf(catalogue).map((template) => {
    const source = patternOf(template, (name, isPhrase) => `(?<${name}>${isPhrase ? anyPhrase : '.+?'})`);
    return { pattern: new RegExp(`^${source}$`, 's'), persian: catalogue[template] as string };
  });
  return (english) => {
    for (const { pattern, persian } of entries) {
      const match = pattern.exec(english);
      if (!match) continue;
      return persian.replace(SLOT, (_, star: string, name: string) => {
        const value = match.groups?.[name] ?? '';
        return star === '' ? value : (translatePhrase?.(value) ?? value);
      });
    }
    return undefined;
  };
}
