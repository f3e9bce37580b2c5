import "./tests.css";
import { useState } from "react";
import type { Exchange } from "../../api/types";
import { formatCount } from "../../base/format";
import { openScript } from "../../scripts/jumps";
import { Button } from "../../ui/Button";
import { Placeholder } from "../../ui/Placeholder";
import { Segments } from "../../ui/Segments";
import { isByChoice } from "../outcome";
import { countOutcomes, outcomeOf } from "./counts";
import { RanScripts } from "./RanScripts";
import { TestRow } from "./TestRow";

/** A loop over a long list can make thousands. */
const PAGE_SIZE = 200;

const FILTERS = [
  { value: false, name: "All" },
  { value: true, name: "Failed" },
];

export function TestsTab({ exchange }: { exchange: Exchange }) {
  return (
    <>
      {exchange.tests.length > 0 ? <Results exchange={exchange} /> : <NoTests exchange={exchange} />}
      <RanScripts exchange={exchange} />
    </>
  );
}

function Results({ exchange }: { exchange: Exchange }) {
  const [onlyFailed, setOnlyFailed] = useState(false);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const { tests } = exchange;
  const counts = countOutcomes(tests);
  const isMixed = counts.failed > 0 && counts.failed < tests.length;
  const listed = onlyFailed && isMixed ? tests.filter((test) => outcomeOf(test) === "failed") : tests;
  const summary = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${count.toLocaleString()} ${outcome}`);
  return (
    <>
      <div className="toolbar">
        <span className="test-summary truncate">{summary.join(", ")}</span>
        <span className="spacer" />
        {isMixed && <Segments label="Tests to list" options={FILTERS} value={onlyFailed} onChange={setOnlyFailed} />}
      </div>
      <ul className="test-list" aria-label="Test results">
        {listed.slice(0, limit).map((test, index) => (
          <TestRow key={index} test={test} exchange={exchange} />
        ))}
      </ul>
      {listed.length > limit && (
        <Button className="test-more" onClick={() => setLimit(limit + PAGE_SIZE)}>
          Show {formatCount(Math.min(PAGE_SIZE, listed.length - limit), "more test")}
        </Button>
      )}
    </>
  );
}

function NoTests({ exchange: { requestId, error } }: { exchange: Exchange }) {
  if (error?.code === "script") {
    return <Placeholder>The script failed before any test ran.</Placeholder>;
  }
  if (error) {
    const ending = isByChoice(error.code) ? `was ${error.code}` : "failed";
    return <Placeholder>The send {ending} before any test ran.</Placeholder>;
  }
  return (
    <Placeholder>
      <p>This send ran no tests. Add one to the post-response script:</p>
      <code>{'ad.test("is OK", () => ad.expect(ad.response.status).to.equal(200));'}</code>
      <Button onClick={() => openScript(requestId, "postResponseScript")}>Add a test</Button>
    </Placeholder>
  );
}
