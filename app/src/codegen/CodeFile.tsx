import "./codegen.css";
import { FileBar } from "../ui/FileBar";
import { Highlighted } from "../ui/highlight/Highlighted";
import { Scroller } from "../ui/Scroller";
import type { SourceFile } from "./code";

export function CodeFile({ file: { code, fileName, highlight } }: { file: SourceFile }) {
  return (
    <>
      <Scroller key={fileName} label="Source code" className="source">
        <pre>
          <Highlighted code={code} language={highlight} />
        </pre>
      </Scroller>
      <FileBar fileName={fileName} text={code} />
    </>
  );
}
