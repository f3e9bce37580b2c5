import { CircleCheck, CircleMinus, CircleX } from "lucide-react";
import { memo } from "react";
import type { Exchange, TestResult } from "../../api/types";
import { goToPlace } from "../../scripts/jumps";
import { placeOfTest } from "../../scripts/places";
import { outcomeOf } from "./counts";

const LOOKS = {
  passed: { Icon: CircleCheck, name: "Passed" },
  failed: { Icon: CircleX, name: "Failed" },
  skipped: { Icon: CircleMinus, name: "Skipped" },
};

/** With its exchange, it links to the test's line. */
export const TestRow = memo(function TestRow({ test, exchange }: { test: TestResult; exchange?: Exchange }) {
  const outcome = outcomeOf(test);
  const { Icon, name } = LOOKS[outcome];
  const place = exchange && placeOfTest(test, exchange.scripts);
  return (
    <li className="test" data-outcome={outcome}>
      <Icon role="img" aria-label={name} />
      <div className="test-text">
        {test.name || "Unnamed test"}
        {test.message && <p className="test-message code">{test.message}</p>}
      </div>
      {place && (
        <button
          type="button"
          className="text-button"
          aria-label={`Go to line ${place.line}`}
          onClick={() => goToPlace(exchange.requestId, place)}
        >
          line {place.line}
        </button>
      )}
    </li>
  );
});
