/** An editor takes seconds to wrap a line of megabytes, so a line longer than this is shown as several rows. */
const LONGEST_LINE = 50_000;
const ROW_LENGTH = 4000;

/** A place where a line goes on in a new row. */
export interface Break {
  /** In the text without breaks. */
  offset: number;
  /** The new row, counted from 0. */
  row: number;
}

export function splitIntoRows(text: string): { rows: string[]; breaks: Break[] } {
  const rows: string[] = [];
  const breaks: Break[] = [];
  let offset = 0;
  for (const line of text.split("\n")) {
    let start = 0;
    while (line.length > LONGEST_LINE && line.length - start > ROW_LENGTH + 1) {
      const splitsPair = (line.codePointAt(start + ROW_LENGTH - 1) ?? 0) > 0xffff;
      const end = start + ROW_LENGTH + (splitsPair ? 1 : 0);
      rows.push(line.slice(start, end));
      breaks.push({ offset: offset + end, row: rows.length });
      start = end;
    }
    rows.push(line.slice(start));
    offset += line.length + 1;
  }
  return { rows, breaks };
}

/** Where a character of the text is once the breaks are in it. */
export function placeOf(breaks: Break[], offset: number): number {
  return offset + countWhile(breaks, (each) => each.offset <= offset);
}

/** The number of the line that a row begins, counted from 1; null for a row that goes on with one. */
export function lineNumberOf(breaks: Break[], row: number): number | null {
  const count = countWhile(breaks, (each) => each.row <= row);
  return breaks[count - 1]?.row === row ? null : row + 1 - count;
}

/** The offset in the text of a place among the rows. */
export function offsetOf(breaks: Break[], place: number): number {
  return place - countWhile(breaks, (each, index) => each.offset + index < place);
}

/** A binary search for the end of the breaks that pass the test. */
function countWhile(breaks: Break[], test: (each: Break, index: number) => boolean): number {
  let low = 0;
  let high = breaks.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(breaks[middle] as Break, middle)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}
