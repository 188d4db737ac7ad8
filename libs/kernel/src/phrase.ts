/** Words for a person, in English and in Persian. */
export type Phrase = readonly [en: string, fa: string];
