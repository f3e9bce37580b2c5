import { Fragment, type Ref } from "react";
import type { Reference } from "./references";
import type { VariableScope } from "./scope";

interface MirrorProps {
  text: string;
  references: Reference[];
  scope: VariableScope;
  ref: Ref<HTMLDivElement>;
}

/** A field's text with its variables marked, laid exactly over the field, whose own text is invisible. */
export function Mirror({ text, references, scope, ref }: MirrorProps) {
  return (
    <div className="mirror code" aria-hidden>
      <div ref={ref} className="mirror-text">
        {references.map(({ name, from, to }, index) => (
          <Fragment key={from}>
            {text.slice(references[index - 1]?.to ?? 0, from)}
            <span className="variable" data-variable={name} data-status={scope.describe(name).status}>
              {text.slice(from, to)}
            </span>
          </Fragment>
        ))}
        {text.slice(references.at(-1)?.to)}
      </div>
    </div>
  );
}
