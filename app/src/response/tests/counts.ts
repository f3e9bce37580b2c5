import type { TestResult } from "../../api/types";

type Outcome = "failed" | "passed" | "skipped";

export function outcomeOf({ passed, skipped }: TestResult): Outcome {
  if (skipped) {
    return "skipped";
  }
  return passed ? "passed" : "failed";
}

export function countOutcomes(tests: TestResult[]): Record<Outcome, number> {
  const counts = { failed: 0, passed: 0, skipped: 0 };
  for (const test of tests) {
    counts[outcomeOf(test)]++;
  }
  return counts;
}

/** Those that passed of those that ran, such as "2/3". */
export function scoreOf(tests: TestResult[]): { text: string; tone: "danger" | "success" | undefined } {
  const { passed, failed, skipped } = countOutcomes(tests);
  if (passed + failed === 0) {
    return { text: skipped > 0 ? `${skipped} skipped` : "", tone: undefined };
  }
  return { text: `${passed}/${passed + failed}`, tone: failed > 0 ? "danger" : "success" };
}
