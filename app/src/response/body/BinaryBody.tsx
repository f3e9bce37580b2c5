import { Download } from "lucide-react";
import { useCallback, useState } from "react";
import { formatSize } from "../../base/format";
import { Button } from "../../ui/Button";
import { Placeholder } from "../../ui/Placeholder";
import { Scroller } from "../../ui/Scroller";
import { Segments } from "../../ui/Segments";
import { Pending } from "../Pending";
import { useWork } from "../work/useWork";
import { ImageView } from "./ImageView";
import { isImage, mediaTypeOf } from "./kinds";
import { type BodySource, bodyUrl, downloadBody, firstBytes } from "./source";

/** Enough to know a format by its header. */
const SHOWN_BYTES = 512;
const ROW_BYTES = 16;

const VIEWS = [
  { value: false, name: "Image" },
  { value: true, name: "Hex" },
];

export function BinaryBody({ source }: { source: BodySource }) {
  const { response, stored } = source;
  const type = mediaTypeOf(response);
  const description = `${formatSize(response.size)} of binary data${type && ` (${type})`}`;
  if (!stored) {
    return <Placeholder>The body is {description}. Send the request itself to see or download it.</Placeholder>;
  }
  return <StoredBinary source={source} description={description} />;
}

function StoredBinary({ source, description }: { source: BodySource; description: string }) {
  const { exchange, response } = source;
  const [hex, setHex] = useState(false);
  const { data: start, error } = useWork(
    useCallback((signal) => firstBytes(exchange, SHOWN_BYTES, signal), [exchange]),
  );
  const image = start !== undefined && isImage(response, start);
  return (
    <>
      <div className="toolbar body-bar">
        {image && <Segments label="Body view" options={VIEWS} value={hex} onChange={setHex} />}
        <span className="hint truncate">{image ? mediaTypeOf(response) : description}</span>
        <span className="spacer" />
        <Button variant="quiet" icon={Download} onClick={() => downloadBody(source)}>
          Download body
        </Button>
      </div>
      {!start && <Pending error={error} />}
      {image && !hex && <ImageView url={bodyUrl(exchange)} />}
      {start && (hex || !image) && (
        <Scroller label="Bytes in hexadecimal" className="hex">
          <pre>{hexDump(start)}</pre>
          {response.size > start.length && <p className="hint">These are the first {start.length} bytes.</p>}
        </Scroller>
      )}
    </>
  );
}

function hexDump(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += ROW_BYTES) {
    const row = [...bytes.subarray(offset, offset + ROW_BYTES)];
    const digits = row.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
    const letters = String.fromCharCode(...row).replace(/[^ -~]/g, "·");
    lines.push(`${offset.toString(16).padStart(4, "0")}  ${digits.padEnd(ROW_BYTES * 3)} ${letters}`);
  }
  return lines.join("\n");
}
