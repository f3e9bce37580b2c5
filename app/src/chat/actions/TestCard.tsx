import { Highlighted } from "../../ui/highlight/Highlighted";
import { Scroller } from "../../ui/Scroller";
import { Card, type CardProps } from "./Card";
import { CheckLine } from "./CheckLine";
import { useApplying } from "./useApplying";
import { textOf } from "./wording";

const TEST_NAME = /\btest\(\s*(["'`])((?:\\.|(?!\1)[^\\\n]){1,200})\1/g;

/** The card of `add_test`. It has no Try, since its check is the run against the stored response. */
export function TestCard({ reply, action }: CardProps) {
  const code = textOf(action).trim();
  const { button, error } = useApplying({ reply, action });
  return (
    <Card
      reply={reply}
      action={action}
      title={titleOfTests(code)}
      buttons={button}
      check={<CheckLine check={action.check} />}
      error={error}
    >
      <Scroller label="Test script" className="test-script">
        <pre>
          <Highlighted code={code} language="javascript" />
        </pre>
      </Scroller>
    </Card>
  );
}

function titleOfTests(code: string): string {
  const names = Array.from(code.matchAll(TEST_NAME), ([, , name = ""]) => name.replace(/\\(["'`\\])/g, "$1"));
  if (names.length > 1) {
    return `${names.length} tests`;
  }
  return names.length === 1 ? `Test: ${names[0]}` : "Test";
}
