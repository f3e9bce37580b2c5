import { useQuery } from "@tanstack/react-query";
import { keys } from "../api/cache";
import { http } from "../api/http";
import type { ModelStatus } from "../api/types";
import { CodeSpans } from "../ui/CodeSpans";
import { Notice } from "../ui/Notice";

function useModel(): ModelStatus | undefined {
  // The server doesn't announce that Ollama was started, so look again when the user comes back to the page.
  return useQuery({ queryKey: keys.model, queryFn: () => http.get<ModelStatus>("/model"), staleTime: 10_000 }).data;
}

export function ModelLabel() {
  const model = useModel();
  return <span className="hint truncate">{model && describe(model)}</span>;
}

function describe({ provider, name, error }: ModelStatus): string {
  if (provider === "none") {
    return "No model: built-in answers only";
  }
  return error ? `${name || provider} is unavailable` : name || provider;
}

/** Says what is missing for a model to answer, if anything. */
export function ModelAdvice() {
  const model = useModel();
  if (model?.error) {
    return (
      <Notice tone={model.provider === "none" ? "info" : "warning"}>
        <CodeSpans text={model.error.message} />
      </Notice>
    );
  }
  if (model?.provider === "none") {
    return (
      <p className="hint">
        Importing and all quick actions work without a model. For open questions, start Dashbot with Ollama running or
        with <code>DASHBOT_PROVIDER</code> set.
      </p>
    );
  }
  return null;
}
