import { BLANK_ROW, RowsEditor } from "../ui/RowsEditor";
import { pathRowsOf } from "./pathParameters";
import { RowsSection } from "./RowsSection";
import type { SectionProps } from "./section";

export function ParametersTab({ request, edit }: SectionProps) {
  const pathRows = pathRowsOf(request);
  return (
    <>
      {pathRows.length > 0 && (
        <>
          <div className="rows-head">
            <h2>Path</h2>
          </div>
          <RowsEditor
            noun="Path parameter"
            rows={pathRows}
            blank={BLANK_ROW}
            namesFixed
            onChange={(pathParams) => edit({ pathParams })}
          />
        </>
      )}
      <RowsSection title="Query" noun="Parameter" rows={request.params} onChange={(params) => edit({ params })} />
    </>
  );
}
