import { useState } from "react";
import { RevealButton, type ValueProps, VERBATIM } from "./inputs";

/** A secret of many lines. A password input would strip the line breaks from a pasted PEM, so CSS does the masking. */
export function KeyInput({ onChange, ...rest }: ValueProps) {
  const [revealed, setRevealed] = useState(false);
  return (
    <div className="secret">
      <textarea
        className="input input-key code"
        data-masked={!revealed && rest.value !== ""}
        rows={4}
        {...VERBATIM}
        {...rest}
        onChange={(event) => onChange(event.target.value)}
      />
      <RevealButton revealed={revealed} onChange={setRevealed} />
    </div>
  );
}
