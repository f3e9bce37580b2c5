import "./rows.css";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import type { Row } from "../api/types";
import { IconButton } from "./Button";
import { TextInput, ValueInput } from "./inputs";

export const BLANK_ROW: Row = { name: "", value: "", enabled: true };

export interface CellProps<T> {
  row: T;
  /** Names the row, such as "Header 2". */
  label: string;
  change: (patch: Partial<T>) => void;
}

interface RowsEditorProps<T> {
  /** What one row is, such as "Header". */
  noun: string;
  rows: T[];
  blank: T;
  onChange: (rows: T[]) => void;
  /** Stands in for the plain value input. */
  valueCell?: (props: CellProps<T>) => ReactNode;
}

/** Edits names and values. A spare row at the end becomes a real one when it is typed into. */
export function RowsEditor<T extends Row>({ noun, rows, blank, onChange, valueCell }: RowsEditorProps<T>) {
  const Value = valueCell ?? PlainValue;
  return (
    <div className="rows">
      {[...rows, blank].map((row, index) => {
        const label = `${noun} ${index + 1}`;
        const spare = index === rows.length;
        const change = (patch: Partial<Row> | Partial<T>) => onChange(rows.toSpliced(index, 1, { ...row, ...patch }));
        return (
          // Keyed by position, so that the spare row keeps the focus as it becomes a real one.
          <div key={index} className="row" data-enabled={row.enabled} data-spare={spare}>
            <input
              type="checkbox"
              className="row-control"
              aria-label={`${label} enabled`}
              checked={row.enabled}
              onChange={(event) => change({ enabled: event.target.checked })}
            />
            <TextInput
              className="code"
              aria-label={`${label} name`}
              placeholder="Name"
              value={row.name}
              onChange={(name) => change({ name })}
            />
            <div className="row-value">
              <Value row={row} label={label} change={change} />
            </div>
            <IconButton
              icon={X}
              className="row-control"
              label={`Remove ${label.toLowerCase()}`}
              onClick={() => onChange(rows.toSpliced(index, 1))}
            />
          </div>
        );
      })}
    </div>
  );
}

export function PlainValue({ row, label, change }: CellProps<Row>) {
  return (
    <ValueInput
      aria-label={`${label} value`}
      placeholder="Value"
      value={row.value}
      onChange={(value) => change({ value })}
    />
  );
}
