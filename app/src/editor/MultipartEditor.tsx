import { Type } from "lucide-react";
import type { Part } from "../api/types";
import { IconButton } from "../ui/Button";
import { TextInput } from "../ui/inputs";
import { BLANK_ROW, type CellProps, PlainValue, RowsEditor } from "../ui/RowsEditor";
import { FilePicker } from "./FilePicker";

const BLANK_PART: Part = { ...BLANK_ROW, contentType: "", fileName: "", attachmentId: null };

export function MultipartEditor({ parts, onChange }: { parts: Part[]; onChange: (parts: Part[]) => void }) {
  return <RowsEditor noun="Part" rows={parts} blank={BLANK_PART} onChange={onChange} valueCell={PartValue} />;
}

function PartValue({ row, label, change }: CellProps<Part>) {
  const isFile = row.attachmentId !== null || (row.fileName !== "" && row.value === "");
  return (
    <>
      {!isFile && <PlainValue row={row} label={label} change={change} />}
      <FilePicker
        label={`${label} file`}
        file={row}
        iconOnly={!isFile}
        onChange={(file) => change({ ...file, value: "" })}
      />
      {isFile && (
        <IconButton
          icon={Type}
          label={`Make ${label.toLowerCase()} text`}
          onClick={() => change({ fileName: "", attachmentId: null })}
        />
      )}
      <TextInput
        className="part-type code"
        aria-label={`${label} content type`}
        placeholder="Type"
        value={row.contentType}
        onChange={(contentType) => change({ contentType })}
      />
    </>
  );
}
