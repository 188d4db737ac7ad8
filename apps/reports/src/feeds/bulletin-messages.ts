import type { SealedDay } from '@payapay/api';
import { toJson } from '@payapay/messages';
import type { Bulletin, BulletinLine } from '@payapay/topics';
import { pagesOf, withRows } from './pages';

export type SealedBulletin = SealedDay & { bulletin: BulletinLine[] };

/** The messages of a day's bulletin (B4). A day without contracts still has a page, for its seal. */
export function bulletinMessages(day: SealedBulletin): string[] {
  const { date, seal, replaces, corrections, bulletin } = day;
  const pages = bulletin.length === 0 ? [[]] : [...pagesOf(bulletin.map(toJson))];
  return pages.map((rows, index) => {
    const head: Omit<Bulletin, 'contracts'> = {
      type: 'Bulletin',
      date,
      page: index + 1,
      pages: pages.length,
      seal,
      replaces,
      corrections,
    };
    return withRows(toJson(head), 'contracts', rows);
  });
}
