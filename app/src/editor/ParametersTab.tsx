import type { ApiRequest, Row } from "../api/types";
import { BLANK_ROW, RowsEditor } from "../ui/RowsEditor";
import type { SectionProps } from "./section";

/** A {name} that is not part of a {{variable}}. */
const PATH_PARAMETER = /(?<!\{)\{([^{}/]+)\}(?!\})/g;

export function ParametersTab({ request, edit }: SectionProps) {
  const pathRows = pathRowsOf(request);
  return (
    <>
      {pathRows.length > 0 && (
        <>
          <h2 className="section-title">Path</h2>
          <RowsEditor
            noun="Path parameter"
            rows={pathRows}
            blank={BLANK_ROW}
            onChange={(pathParams) => edit({ pathParams })}
          />
          <h2 className="section-title">Query</h2>
        </>
      )}
      <RowsEditor noun="Parameter" rows={request.params} blank={BLANK_ROW} onChange={(params) => edit({ params })} />
    </>
  );
}

/** The stored rows, and an empty one for each name in the URL's path that has none. */
function pathRowsOf({ url, pathParams }: ApiRequest): Row[] {
  const path = url.replace(/[?#].*/s, "");
  const names = new Set(Array.from(path.matchAll(PATH_PARAMETER), ([, name = ""]) => name));
  const missing = [...names].filter((name) => !pathParams.some((row) => row.name === name));
  return [...pathParams, ...missing.map((name) => ({ ...BLANK_ROW, name }))];
}
