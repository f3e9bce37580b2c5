import "./rows.css";
import { X } from "lucide-react";
import { memo, type ReactNode, useCallback, useLayoutEffect, useRef, useState } from "react";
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
  /** Filters the rows. The one with the focus stays, whatever is typed into it. */
  shows?: (row: T) => boolean;
  /** Stands in for the plain value input. */
  valueCell?: (props: CellProps<T>) => ReactNode;
}

/** Edits names and values. A spare row at the end becomes a real one when it is typed into. */
export function RowsEditor<T extends Row>({ noun, rows, blank, onChange, shows, valueCell }: RowsEditorProps<T>) {
  const [focusedIndex, setFocusedIndex] = useState<number | null>(null);

  // One callback for all renders, so that a key renders its own row and not hundreds.
  const latest = useRef({ rows, onChange });
  useLayoutEffect(() => {
    latest.current = { rows, onChange };
  });
  const replace = useCallback((index: number, replacement: T[]) => {
    latest.current.onChange(latest.current.rows.toSpliced(index, 1, ...replacement));
  }, []);

  return (
    <div className="rows">
      {[...rows, blank].map((row, index) => {
        const spare = index === rows.length;
        return (
          (!shows || spare || index === focusedIndex || shows(row)) && (
            <RowEditor
              // Keyed by position, so that the spare row keeps the focus as it becomes a real one.
              key={index}
              index={index}
              label={`${noun} ${index + 1}`}
              row={row}
              spare={spare}
              valueCell={valueCell}
              onReplace={replace}
              onFocusChange={setFocusedIndex}
            />
          )
        );
      })}
    </div>
  );
}

interface RowEditorProps<T> extends Pick<RowsEditorProps<T>, "valueCell"> {
  index: number;
  label: string;
  row: T;
  spare: boolean;
  onReplace: (index: number, replacement: T[]) => void;
  onFocusChange: (index: number | null) => void;
}

const RowEditor = memo(RowControls) as typeof RowControls;

function RowControls<T extends Row>(props: RowEditorProps<T>) {
  const { index, label, row, spare, valueCell: Value = PlainValue, onReplace, onFocusChange } = props;
  const change = (patch: Partial<Row> | Partial<T>) => onReplace(index, [{ ...row, ...patch }]);

  function remove() {
    onFocusChange(null);
    onReplace(index, []);
  }

  return (
    <div
      className="row"
      data-enabled={row.enabled}
      data-spare={spare}
      onFocusCapture={() => onFocusChange(index)}
      onBlurCapture={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || onFocusChange(null)}
    >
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
      <IconButton icon={X} className="row-control" label={`Remove ${label.toLowerCase()}`} onClick={remove} />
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
