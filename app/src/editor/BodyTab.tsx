import { useId } from "react";
import type { Body, Row } from "../api/types";
import { Button } from "../ui/Button";
import { CodeEditor } from "../ui/code/CodeEditor";
import { Placeholder } from "../ui/Placeholder";
import { showToast } from "../ui/Toasts";
import { TypeSelect } from "../ui/TypeSelect";
import { languageOf } from "./bodyLanguage";
import { FilePicker } from "./FilePicker";
import { formatJson } from "./formatJson";
import { GraphQlEditor } from "./GraphQlEditor";
import { MultipartEditor } from "./MultipartEditor";
import { RowsSection } from "./RowsSection";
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
  const { body, headers } = request;
  const onChange = (changed: Body) => edit({ body: changed });

  function format(text: string, bodyWith: (pretty: string) => Body) {
    const pretty = formatJson(text);
    if (pretty === null) {
      showToast("That isn't valid JSON, so it was left as it is.");
    } else {
      onChange(bodyWith(pretty));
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
        {body.type === "text" && languageOf(body.text, headers) === "json" && (
          <Button variant="quiet" onClick={() => format(body.text, (text) => ({ ...body, text }))}>
            Format JSON
          </Button>
        )}
        {body.type === "graphql" && body.variables.trim() !== "" && (
          <Button variant="quiet" onClick={() => format(body.variables, (variables) => ({ ...body, variables }))}>
            Format variables
          </Button>
        )}
      </div>
      <BodyEditor body={body} headers={headers} onChange={onChange} />
    </>
  );
}

function BodyEditor({ body, headers, onChange }: { body: Body; headers: Row[]; onChange: (body: Body) => void }) {
  switch (body.type) {
    case "none":
      return <Placeholder>This request has no body.</Placeholder>;
    case "text":
      return (
        <CodeEditor
          label="Request body"
          language={languageOf(body.text, headers)}
          value={body.text}
          onChange={(text) => onChange({ ...body, text })}
        />
      );
    case "form":
      return (
        <RowsSection
          title="Fields"
          noun="Field"
          rows={body.fields}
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
