import type { ReactNode } from "react";
import { grammars } from "./grammars";
import type { HighlightedProps } from "./Highlighted";

type Token = ReturnType<typeof grammars.highlight>["children"][number];

export default function Coloured({ code, language }: HighlightedProps) {
  return <>{grammars.registered(language) ? grammars.highlight(language, code).children.map(render) : code}</>;
}

function render(token: Token, index: number): ReactNode {
  if (token.type !== "element") {
    return token.type === "text" && token.value;
  }
  return (
    <span key={index} className={(token.properties.className as string[]).join(" ")}>
      {token.children.map(render)}
    </span>
  );
}
