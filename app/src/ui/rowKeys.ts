import type { Row } from "../api/types";

/** Tells rows apart by their name, and those of one name by their order. */
export function identitiesOf(rows: Row[]): string[] {
  const counts = new Map<string, number>();
  return rows.map(({ name }) => {
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return `${counts.get(name)} ${name}`;
  });
}

/**
 * React keys for rows that have no id. A row keeps its key, and so the focus, when a script or another window adds or
 * removes others; otherwise the typing would go on in a different row.
 */
export class RowKeys {
  #rows: Row[] = [];
  #keys: number[] = [];
  #spareKey = 0;
  #lastKey = 0;

  /** One for each row, and one more for the spare row. */
  of(rows: Row[]): number[] {
    if (rows !== this.#rows) {
      const known = new Map(identitiesOf(this.#rows).map((identity, index) => [identity, this.#keys[index]]));
      this.#keys = identitiesOf(rows).map((identity) => known.get(identity) ?? ++this.#lastKey);
      this.#rows = rows;
    }
    return [...this.#keys, this.#spareKey];
  }

  /** Notes the user's own edit of one row, which may be the spare one. */
  edited(index: number, rows: Row[]): void {
    if (rows.length < this.#keys.length) {
      this.#keys = this.#keys.toSpliced(index, 1);
    } else if (rows.length > this.#keys.length) {
      this.#keys = [...this.#keys, this.#spareKey];
      this.#spareKey = ++this.#lastKey;
    }
    this.#rows = rows;
  }
}
