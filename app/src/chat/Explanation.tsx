import type { Finding, Reply } from "../api/types";
import { formatCount } from "../base/format";
import { Markdown } from "../ui/Markdown";
import { Notice, type Tone } from "../ui/Notice";

/** More of them would push the reply's cards out of sight. */
const MOST_UNFOLDED = 3;

const OUTCOME_TONES: Record<string, Tone> = { fix_verified: "success", fix_failed: "warning" };

/** A reply's words: how a fix ended, the explanation, and beside a model's explanation what the checks found. */
export function Explanation({ reply: { source, explanation, findings, actions } }: { reply: Reply }) {
  const outcome = findings.find(({ code }) => code.startsWith("fix_"));
  const others = findings.filter((finding) => finding !== outcome);
  // A built-in explanation already words its findings, and opens with the outcome.
  const repeated = outcome && explanation.startsWith(outcome.message) ? outcome.message.length : 0;
  const triedSince = outcome?.code === "fix_withheld" && actions.some(({ check }) => check.status !== "unchecked");
  return (
    <>
      {outcome && !triedSince && (
        <Notice tone={OUTCOME_TONES[outcome.code] ?? "info"}>
          <Markdown text={outcome.message} />
        </Notice>
      )}
      <Markdown text={explanation.slice(repeated)} />
      {source === "model" && others.length > 0 && <Findings findings={others} />}
    </>
  );
}

function Findings({ findings }: { findings: Finding[] }) {
  return (
    <details className="findings" open={findings.length <= MOST_UNFOLDED}>
      <summary>{formatCount(findings.length, "finding")} from Dashbot's checks</summary>
      <ul>
        {findings.map(({ message }, index) => (
          <li key={index}>
            <Markdown text={message} />
          </li>
        ))}
      </ul>
    </details>
  );
}
