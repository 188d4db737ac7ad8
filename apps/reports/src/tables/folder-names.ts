const UNSAFE = /[^\p{L}\p{N}_-]|^-/gu;
const RESERVED_BY_WINDOWS = /^(con|prn|aux|nul|com\p{N}|lpt\p{N})$/iu;
/** At up to 4 bytes each, well within the 255 that a file system allows. */
const MOST_CHARACTERS = 48;

/** Gives ids folder names that are safe on any system, and distinct even where letter case and accents are folded. */
export class FolderNames {
  private readonly uses = new Map<string, number>();

  /** `K1` stays `K1`, `../x` becomes `___x`, and `k1` after `K1` becomes `k1+2`. */
  claim(id: string): string {
    const safe = [...id.replace(UNSAFE, '_')].slice(0, MOST_CHARACTERS).join('');
    const name = safe === '' || RESERVED_BY_WINDOWS.test(safe) ? `_${safe}` : safe;
    const folded = name.normalize('NFKD').toLowerCase().toUpperCase();
    const use = (this.uses.get(folded) ?? 0) + 1;
    this.uses.set(folded, use);
    return use === 1 ? name : `${name}+${use}`;
  }
}
