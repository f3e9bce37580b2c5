import { useState } from "react";
import type { Row } from "../api/types";
import { matcherOf } from "../base/search";
import { CopyButton } from "../ui/CopyButton";
import { TextInput } from "../ui/inputs";
import { Placeholder } from "../ui/Placeholder";
import { HeaderTable } from "./HeaderTable";

const lineOf = ({ name, value }: Row) => `${name}: ${value}`;

export function HeadersTab({ headers }: { headers: Row[] }) {
  const [query, setQuery] = useState("");
  const matches = matcherOf(query);
  const listed = headers.filter((header) => matches(lineOf(header)));
  return (
    <>
      <div className="toolbar">
        <TextInput
          className="header-filter"
          aria-label="Filter headers"
          placeholder="Filter"
          value={query}
          onChange={setQuery}
        />
        <span className="spacer" />
        <CopyButton label="Copy headers" text={() => listed.map(lineOf).join("\n")} />
      </div>
      <HeaderTable headers={listed} />
      {listed.length === 0 && (
        <Placeholder>{query ? "No header matches." : "The response has no headers."}</Placeholder>
      )}
    </>
  );
}
