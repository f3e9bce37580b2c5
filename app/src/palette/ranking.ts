/** Both texts are in lower case, so that no key press has to convert thousands of them. */
export interface Searchable {
  name: string;
  /** The name and whatever else it is found by. */
  text: string;
}

export function searchable(name: string, others: string): Searchable {
  return { name: name.toLowerCase(), text: `${name} ${others}`.toLowerCase() };
}

/** The entries that hold every word of the query: first by how well their names fit, then in the given order. */
export function rank<T extends Searchable>(entries: T[], query: string): T[] {
  const phrase = query.trim().toLowerCase();
  const words = phrase.split(/\s+/);
  const tiers: T[][] = [[], [], [], []];
  for (const entry of entries) {
    if (words.every((word) => entry.text.includes(word))) {
      tiers[tierOf(entry.name, phrase, words)]?.push(entry);
    }
  }
  return tiers.flat();
}

function tierOf(name: string, phrase: string, words: string[]): number {
  if (name.startsWith(phrase)) {
    return name === phrase ? 0 : 1;
  }
  return words.every((word) => name.includes(word)) ? 2 : 3;
}
