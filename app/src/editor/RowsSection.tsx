import { useState } from "react";
import type { Row } from "../api/types";
import { same } from "../drafts/same";
import { CodeEditor } from "../ui/code/CodeEditor";
import { BLANK_ROW, type RowChoices, RowsEditor } from "../ui/RowsEditor";
import { rowsOfText, textOfRows } from "./rowsText";

interface RowsSectionProps {
  title: string;
  noun: string;
  rows: Row[];
  choices?: RowChoices;
  onChange: (rows: Row[]) => void;
}

/** Rows under a heading, as a table or as text. */
export function RowsSection({ title, noun, rows, choices, onChange }: RowsSectionProps) {
  const [typed, setTyped] = useState<string | null>(null);
  const asText = typed !== null;

  function type(text: string) {
    setTyped(text);
    onChange(rowsOfText(text));
  }

  return (
    <>
      <div className="rows-head">
        <h2>{title}</h2>
        {asText && <span className="hint truncate">name: value on each line; # switches one off</span>}
        <span className="spacer" />
        <button type="button" className="text-button" onClick={() => setTyped(asText ? null : textOfRows(rows))}>
          {asText ? "Edit as table" : "Edit as text"}
        </button>
      </div>
      {asText ? (
        <CodeEditor
          label={`${noun}s as text`}
          language="text"
          // The typing keeps its layout, until the rows change from elsewhere.
          value={same(rowsOfText(typed), rows) ? typed : textOfRows(rows)}
          onChange={type}
        />
      ) : (
        <RowsEditor noun={noun} rows={rows} blank={BLANK_ROW} choices={choices} onChange={onChange} />
      )}
    </>
  );
}
