import "./transfer.css";
import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useMemo, useState } from "react";
import { http, route } from "../api/http";
import type { ApiRequest, ExportFormat, ExportResult } from "../api/types";
import { formatCount } from "../base/format";
import { saveAllEdits } from "../drafts/pendingEdits";
import { useRequests } from "../requests/requests";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { downloadText } from "../ui/download";
import { Checkbox, Select } from "../ui/inputs";
import { ErrorNotice, Notice } from "../ui/Notice";
import { Segments } from "../ui/Segments";
import { closeTransfer } from "./transfer";
import { Warnings } from "./Warnings";

const FORMATS: { value: ExportFormat; name: string; hint: string }[] = [
  { value: "dashbot", name: "Dashbot", hint: "Loses nothing, and diffs well in git." },
  { value: "postman", name: "Postman", hint: "A collection in format 2.1, for Postman and newman." },
  { value: "har", name: "HAR", hint: "Plain requests, with their variables filled in." },
];

export default function ExportDialog({ initialFolder }: { initialFolder: string }) {
  const [folder, setFolder] = useState(initialFolder);
  const [format, setFormat] = useState<ExportFormat>("dashbot");
  const [withSecrets, setWithSecrets] = useState(false);
  const requests = useRequests().data;
  const scopes = useMemo(() => scopesOf(requests ?? []), [requests]);
  const { data: file, error } = useQuery({
    queryKey: ["export", folder, format, withSecrets],
    queryFn: async () => {
      await saveAllEdits();
      return http.get<ExportResult>(route`/export?format=${format}&folder=${folder}&withSecrets=${`${withSecrets}`}`);
    },
    // It may hold credentials, and is out of date after any edit.
    gcTime: 0,
  });

  function save({ text, fileName }: ExportResult) {
    downloadText(text, fileName);
    closeTransfer();
  }

  return (
    <Dialog
      title="Export"
      description="Save requests as a file, to share or to keep."
      size="medium"
      onClose={closeTransfer}
    >
      <div className="transfer-body">
        <div className="transfer-choices">
          <label htmlFor="export-scope">Requests</label>
          <Select id="export-scope" options={scopes} value={folder} onChange={setFolder} />
          <span>Format</span>
          <Segments label="Format" options={FORMATS} value={format} onChange={setFormat} />
          <p className="hint transfer-indented">{FORMATS.find(({ value }) => value === format)?.hint}</p>
          <div className="transfer-indented">
            <Checkbox label="Include secrets" checked={withSecrets} onChange={setWithSecrets} />
          </div>
        </div>
        {withSecrets && (
          <Notice tone="danger" urgent>
            The file will hold your tokens, keys and passwords in clear. Keep it out of version control and chats.
          </Notice>
        )}
        <ErrorNotice error={error} />
        {file && <Warnings warnings={file.warnings} />}
      </div>
      <div className="dialog-foot transfer-foot">
        <span className="hint truncate" role="status">
          {file ? `${formatCount(file.requests, "request")} · ${file.fileName}` : !error && "Preparing…"}
        </span>
        <Button variant="primary" icon={Download} disabled={!file} onClick={() => file && save(file)}>
          Download
        </Button>
      </div>
    </Dialog>
  );
}

function scopesOf(requests: ApiRequest[]): { value: string; name: string }[] {
  const paths = requests.flatMap(({ folder }) =>
    folder.split("/").map((_, depth, names) => names.slice(0, depth + 1).join("/")),
  );
  const folders = [...new Set(paths)].filter((path) => path !== "").sort((one, other) => one.localeCompare(other));
  return [{ value: "", name: "The whole workspace" }, ...folders.map((path) => ({ value: path, name: path }))];
}
