import { useId } from "react";
import type { Body } from "../api/types";
import { looksLikeJson, prettyJson } from "../base/prettyJson";
import { Button } from "../ui/Button";
import { CodeEditor } from "../ui/code/CodeEditor";
import { Placeholder } from "../ui/Placeholder";
import { BLANK_ROW, RowsEditor } from "../ui/RowsEditor";
import { showToast } from "../ui/Toasts";
import { TypeSelect } from "../ui/TypeSelect";
import { FilePicker } from "./FilePicker";
import { GraphQlEditor } from "./GraphQlEditor";
import { MultipartEditor } from "./MultipartEditor";
import type { SectionProps } from "./section";

export const BODY_TYPES: Record<Body["type"], { name: string; blank: Body }> = {
  none: { name: "None", blank: { type: "none" } },
  text: { name: "Text", blank: { type: "text", text: "" } },
  form: { name: "Form", blank: { type: "form", fields: [] } },
  multipart: { name: "Multipart", blank: { type: "multipart", parts: [] } },
  file: { name: "File", blank: { type: "file", fileName: "", attachmentId: null } },
  graphql: { name: "GraphQL", blank: { type: "graphql", query: "", variables: "", operationName: "" } },
};

export function BodyTab({ request, edit }: SectionProps) {
  const id = useId();
  const { body } = request;
  const onChange = (changed: Body) => edit({ body: changed });

  function format(text: string) {
    const pretty = prettyJson(text);
    if (pretty === null) {
      showToast("The body isn't valid JSON, so it was left as it is.");
    } else {
      onChange({ type: "text", text: pretty });
    }
  }

  return (
    <>
      <div className="toolbar">
        <label htmlFor={id} className="hint">
          Body type
        </label>
        <TypeSelect id={id} owner={`${request.id} body`} types={BODY_TYPES} value={body} onChange={onChange} />
        <span className="spacer" />
        {body.type === "text" && looksLikeJson(body.text) && (
          <Button variant="quiet" onClick={() => format(body.text)}>
            Format JSON
          </Button>
        )}
      </div>
      <BodyEditor body={body} onChange={onChange} />
    </>
  );
}

function BodyEditor({ body, onChange }: { body: Body; onChange: (body: Body) => void }) {
  switch (body.type) {
    case "none":
      return <Placeholder>This request has no body.</Placeholder>;
    case "text":
      return (
        <CodeEditor
          label="Request body"
          language={looksLikeJson(body.text) ? "json" : "text"}
          value={body.text}
          onChange={(text) => onChange({ ...body, text })}
        />
      );
    case "form":
      return (
        <RowsEditor
          noun="Field"
          rows={body.fields}
          blank={BLANK_ROW}
          onChange={(fields) => onChange({ ...body, fields })}
        />
      );
    case "multipart":
      return <MultipartEditor parts={body.parts} onChange={(parts) => onChange({ ...body, parts })} />;
    case "file":
      return (
        <div className="form">
          <FilePicker label="Body file" file={body} onChange={(file) => onChange({ ...body, ...file })} />
        </div>
      );
    case "graphql":
      return <GraphQlEditor body={body} onChange={onChange} />;
  }
}
