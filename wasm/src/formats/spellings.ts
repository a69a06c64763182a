/** Equal for names that look the same: accents composed or not, spaces breaking or not. */
function appearance(name: string): string {
  return name.normalize().replace(/[\u00a0\u202f]/g, ' ');
}

/** Equal for names that differ only in letter case, spacing or the encoding of accents. */
export function folded(name: string): string {
  return name.normalize().toUpperCase().toLowerCase().replace(/\s+/g, ' ');
}

/** Gives names that look the same the spelling that was seen first. */
export class Spellings {
  private readonly byAppearance = new Map<string, string>();
  private readonly settled = new Map<string, string>();

  /** `distinct` names stay apart even if they look the same. */
  constructor(distinct: Iterable<string> = []) {
    for (const name of distinct) {
      this.of(name);
      this.settled.set(name, name);
    }
  }

  of(name: string): string {
    let spelling = this.settled.get(name);
    if (spelling === undefined) {
      spelling = this.byAppearance.get(appearance(name)) ?? name;
      this.byAppearance.set(appearance(name), spelling);
      this.settled.set(name, spelling);
    }
    return spelling;
  }
}
