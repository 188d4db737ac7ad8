import { payapay } from '../api';

/** What the built command prints. Any exit status but 0 throws. */
export async function succeed(...words: string[]): Promise<string> {
  const { status, stdout, stderr } = await payapay(words);
  if (status !== 0) throw new Error(`payapay ${words.join(' ')} ended with ${status}: ${stderr}`);
  return stdout;
}
