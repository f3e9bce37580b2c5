import type { Body } from "../api/types";
import { CodeEditor } from "../ui/code/CodeEditor";
import { TextInput } from "../ui/inputs";

type GraphQlBody = Extract<Body, { type: "graphql" }>;

export function GraphQlEditor({ body, onChange }: { body: GraphQlBody; onChange: (body: GraphQlBody) => void }) {
  return (
    <div className="graphql">
      <div className="graphql-part">
        <div className="toolbar">
          <span className="hint">Query</span>
          <span className="spacer" />
          <TextInput
            className="graphql-operation code"
            aria-label="Operation name"
            placeholder="Operation name"
            value={body.operationName}
            onChange={(operationName) => onChange({ ...body, operationName })}
          />
        </div>
        <CodeEditor
          label="GraphQL query"
          language="graphql"
          value={body.query}
          onChange={(query) => onChange({ ...body, query })}
        />
      </div>
      <div className="graphql-part">
        <div className="toolbar hint">Variables, as JSON</div>
        <CodeEditor
          label="GraphQL variables"
          language="json"
          value={body.variables}
          onChange={(variables) => onChange({ ...body, variables })}
        />
      </div>
    </div>
  );
}
