import type { OfferedModel } from "../api/types";
import { matcherOf } from "../base/search";
import { Notice } from "../ui/Notice";

interface OfferedModelsProps {
  models: OfferedModel[];
  /** What the model's field holds. Part of a name narrows the list. */
  name: string;
  onChoose: (name: string) => void;
}

export function OfferedModels({ models, name, onChoose }: OfferedModelsProps) {
  if (models.length === 0) {
    return <Notice tone="info">The server lists no chat model. Add one there, or type a name.</Notice>;
  }
  const matches = matcherOf(name);
  const matching = models.filter((model) => matches(model.name));
  const narrowed = matching.length > 0 && !models.some((model) => model.name === name);
  return (
    <fieldset className="model-list" aria-label="Offered models">
      {(narrowed ? matching : models).map((model) => (
        <label key={model.name}>
          <input type="radio" name="offered" checked={model.name === name} onChange={() => onChoose(model.name)} />
          <span className="spacer truncate code">{model.name}</span>
          <span className="hint truncate">{model.detail}</span>
        </label>
      ))}
    </fieldset>
  );
}
