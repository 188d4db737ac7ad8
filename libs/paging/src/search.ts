import { foldId } from '@payapay/kernel';

/** Whether an id, already folded, holds the text that is searched for, in any letter case. */
export function searchFor(text = ''): (folded: string) => boolean {
  const part = foldId(text).toLowerCase();
  return (folded) => part === '' || folded.toLowerCase().includes(part);
}
