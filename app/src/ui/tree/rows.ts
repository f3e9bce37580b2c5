/** One visible line of a tree. A branch's rows follow it, one level deeper. */
export interface TreeRow {
  key: string;
  /** From 1. */
  level: number;
  /** Among its siblings, from 1. Screen readers can't count rows that aren't rendered. */
  position: number;
  siblings: number;
  /** A leaf has none. */
  expanded?: boolean;
}

/** The index of the row that a key moves to, which may lie past either end. Undefined for any other key. */
export function destinationOf(key: string, rows: TreeRow[], index: number, rowsPerPage: number): number | undefined {
  const { level, expanded } = rows[index] as TreeRow;
  switch (key) {
    case "ArrowDown":
      return index + 1;
    case "ArrowUp":
      return index - 1;
    case "PageDown":
      return index + rowsPerPage;
    case "PageUp":
      return index - rowsPerPage;
    case "Home":
      return 0;
    case "End":
      return rows.length - 1;
    case "ArrowRight":
      return expanded ? index + 1 : index;
    case "ArrowLeft":
      return level === 1 ? index : rows.findLastIndex((row, other) => other < index && row.level < level);
    default:
      return undefined;
  }
}

export function togglesBranch(key: string, { expanded }: TreeRow): boolean {
  return expanded !== undefined && (key === "Enter" || key === (expanded ? "ArrowLeft" : "ArrowRight"));
}
