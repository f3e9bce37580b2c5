import { Download } from "lucide-react";
import { useMemo, useState } from "react";
import { apiUrl, route } from "../api/http";
import type { ApiResponse } from "../api/types";
import { formatSize } from "../base/format";
import { looksLikeJson, prettyJson } from "../base/prettyJson";
import { Button, IconButton } from "../ui/Button";
import { CopyButton } from "../ui/CopyButton";
import { CodeEditor } from "../ui/code/CodeEditor";
import { download } from "../ui/download";
import { Placeholder } from "../ui/Placeholder";
import { Segments } from "../ui/Segments";

const VIEWS = [
  { value: false, name: "Pretty" },
  { value: true, name: "Raw" },
];

/** Without an `exchangeId` the server has kept no body, so there is none to download. */
export function ResponseBody({ exchangeId, response }: { exchangeId?: string; response: ApiResponse }) {
  const [raw, setRaw] = useState(false);
  const pretty = useMemo(() => prettyJson(response.body), [response.body]);
  const mediaType = response.headers.find(({ name }) => name.toLowerCase() === "content-type")?.value;
  const downloadBody = exchangeId && (() => download(apiUrl(route`/exchanges/${exchangeId}/body`)));
  const truncation = `Only the start is shown. ${downloadBody ? "Download all" : "The body has"} ${formatSize(response.size)}.`;

  if (response.size === 0) {
    return <Placeholder>The response has no body.</Placeholder>;
  }
  if (response.binary) {
    return (
      <Placeholder>
        <p>
          The body is {formatSize(response.size)} of binary data{mediaType && ` (${mediaType})`}.
        </p>
        {downloadBody && (
          <Button icon={Download} onClick={downloadBody}>
            Download body
          </Button>
        )}
      </Placeholder>
    );
  }
  const text = raw || pretty === null ? response.body : pretty;
  return (
    <>
      <div className="toolbar">
        {pretty !== null && <Segments label="Body view" options={VIEWS} value={raw} onChange={setRaw} />}
        <span className="hint truncate">{response.bodyTruncated ? truncation : mediaType}</span>
        <span className="spacer" />
        <CopyButton label="Copy body" text={() => text} />
        {downloadBody && <IconButton icon={Download} label="Download body" onClick={downloadBody} />}
      </div>
      <CodeEditor label="Response body" language={looksLikeJson(text) ? "json" : "text"} value={text} />
    </>
  );
}
