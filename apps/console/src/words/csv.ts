import type { Phrases } from './phrase';

export const CSV = {
  download: ['Download CSV', 'دریافت CSV'],
  soFar: ['{rows} rows so far…', '{rows} سطر تاکنون…'],
  stop: ['Stop', 'توقف'],
  failed: ['The table could not be read whole, so nothing was saved.', 'جدول کامل خوانده نشد و چیزی ذخیره نشد.'],
  tooLong: [
    'A spreadsheet holds a million rows, so nothing was saved. Narrow the table.',
    'صفحه‌گسترده بیش از یک میلیون سطر نمی‌گیرد و چیزی ذخیره نشد. جدول را محدودتر کنید.',
  ],
} satisfies Phrases;
