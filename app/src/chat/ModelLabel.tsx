import { useQuery } from "@tanstack/react-query";
import { ChevronDown } from "lucide-react";
import { keys } from "../api/cache";
import { http } from "../api/http";
import type { ModelStatus } from "../api/types";
import { openModelSettings } from "../shell/dialogs";
import { Button } from "../ui/Button";
import { CodeSpans } from "../ui/CodeSpans";
import { Notice } from "../ui/Notice";

function useModel(): ModelStatus | undefined {
  // The server doesn't announce that Ollama was started, so look again when the user comes back to the page.
  return useQuery({ queryKey: keys.model, queryFn: () => http.get<ModelStatus>("/model"), staleTime: 10_000 }).data;
}

export function ModelLabel() {
  const model = useModel();
  return (
    model && (
      <Button variant="quiet" className="model-label" title="Model settings" onClick={openModelSettings}>
        <span className="truncate">{describe(model)}</span>
        <ChevronDown aria-hidden />
      </Button>
    )
  );
}

function describe({ provider, name, error }: ModelStatus): string {
  if (error) {
    return "The model is unavailable";
  }
  return provider === "none" ? "No model: built-in answers" : name || provider;
}

/** Says what is missing for a model to answer, if anything. */
export function ModelAdvice() {
  const model = useModel();
  if (model?.provider !== "none") {
    return null;
  }
  return (
    <>
      {model.error ? (
        <Notice tone="info">
          <CodeSpans text={model.error.message} />
        </Notice>
      ) : (
        <p className="hint">Importing and all quick actions work without a model. Open questions need one.</p>
      )}
      <Button onClick={openModelSettings}>Set up a model</Button>
    </>
  );
}
