import type { Exchange, ScriptField, ScriptRun, TestResult } from "../api/types";

/** A line, counted from 1, of a script as it ran. */
export interface Place {
  run: ScriptRun;
  line: number;
}

export interface ScriptFailure extends Place {
  message: string;
}

/** More would bury the code, and the Tests tab lists them all. */
const MOST_MARKED_TESTS = 200;

/** What went wrong at a known line of one script. */
export function failuresIn(exchange: Exchange, field: ScriptField): ScriptFailure[] {
  const failed = exchange.tests.filter(({ passed }) => !passed).slice(0, MOST_MARKED_TESTS);
  const ofTests = failed.flatMap((test) => {
    const place = placeOfTest(test, exchange.scripts);
    return place ? [{ ...place, message: [test.name, test.message].filter(Boolean).join(": ") }] : [];
  });
  const errors = exchange.scripts.flatMap((run) => (run.error?.line ? [{ run, ...run.error }] : []));
  return [...errors, ...ofTests].filter(({ run }) => run.field === field);
}

/** Where a test failed, else where it is named. A result doesn't say which script it is from, so the texts have to. */
export function placeOfTest({ name, line }: TestResult, runs: ScriptRun[]): Place | null {
  const testing = runs.length === 1 ? runs : runs.filter(({ source }) => /\btests?\s*[(.[]/.test(source));
  const run = only(testing) ?? only(testing.filter(({ source }) => offsetsOf(name, source).length > 0));
  if (!run) {
    return null;
  }
  if (line > 0) {
    return { run, line };
  }
  const offset = only(offsetsOf(name, run.source));
  return offset === undefined ? null : { run, line: run.source.slice(0, offset).split("\n").length };
}

/** The first and the last place, for each kind of quote, where the name is a whole string. */
function offsetsOf(name: string, source: string): number[] {
  const offsets = ['"', "'", "`"].flatMap((quote) => {
    const literal = quote + name.replaceAll(quote, `\\${quote}`) + quote;
    return [source.indexOf(literal), source.lastIndexOf(literal)];
  });
  return [...new Set(offsets)].filter((offset) => offset >= 0);
}

function only<T>(items: T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}
