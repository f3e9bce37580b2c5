import { useState } from "react";
import type { ValueProps } from "./field";
import { RevealButton } from "./inputs";
import { VariableInput } from "./variables/VariableInput";

/** A secret of many lines. A password input would strip the line breaks from a pasted PEM, so CSS does the masking. */
export function KeyInput(props: ValueProps) {
  const [revealed, setRevealed] = useState(false);
  return (
    <div className="secret">
      <VariableInput shape="key" masked={!revealed} {...props} />
      <RevealButton revealed={revealed} onChange={setRevealed} />
    </div>
  );
}
