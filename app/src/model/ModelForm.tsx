import { useMutation } from "@tanstack/react-query";
import { type FormEvent, useState } from "react";
import { keys, refresh } from "../api/cache";
import { http } from "../api/http";
import type { ModelChoice, ModelListing, ModelSetup, ModelVerdict, SavedModel } from "../api/types";
import { formatDuration } from "../base/format";
import { Button } from "../ui/Button";
import { CodeSpans } from "../ui/CodeSpans";
import { Select, TextInput } from "../ui/inputs";
import { Notice } from "../ui/Notice";
import { choiceFor, GUIDANCE, hasServer, inFormWords, PROVIDERS, tidied } from "./choice";
import { KeySetting } from "./KeySetting";
import { OfferedModels } from "./OfferedModels";
import { Setting } from "./Setting";

interface ModelFormProps {
  saved: SavedModel;
  setup: ModelSetup;
  onDone: () => void;
}

/** Calls a provider only from its two buttons. */
export function ModelForm({ saved, setup, onDone }: ModelFormProps) {
  const { fixed } = setup;
  const [choice, setChoice] = useState(() => choiceFor(fixed.provider || saved.provider, saved, setup));
  const defaults = setup.providers.find(({ provider }) => provider === choice.provider);
  const listing = useMutation({ mutationFn: () => http.post<ModelListing>("/model/list", tidied(choice)) });
  const test = useMutation({ mutationFn: () => http.post<ModelVerdict>("/model/test", tidied(choice)) });
  const saving = useMutation({ mutationFn: () => save(choice), onSuccess: onDone });
  // Ollama needs no key, but one may have been given for a proxy in front of it.
  const hasKeyField = choice.provider !== "ollama" || (saved.provider === "ollama" && saved.hasKey);

  function change(next: ModelChoice) {
    if (next.provider !== choice.provider || next.url !== choice.url || next.apiKey !== choice.apiKey) {
      listing.reset();
    }
    test.reset();
    saving.reset();
    setChoice(next);
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    saving.mutate();
  }

  return (
    <form className="model-form" onSubmit={submit}>
      <div className="dialog-body model-fields">
        <Setting
          label="Provider"
          fixedBy={fixed.provider !== "" && "DASHBOT_PROVIDER"}
          note={<CodeSpans text={GUIDANCE[choice.provider] ?? ""} />}
        >
          {(control) => (
            <Select
              {...control}
              options={PROVIDERS}
              value={choice.provider}
              onChange={(provider) => change(choiceFor(provider, saved, setup))}
            />
          )}
        </Setting>
        {hasServer(choice) && (
          <>
            <Setting label="Server URL" fixedBy={fixed.url !== "" && "DASHBOT_MODEL_URL"}>
              {(control) => (
                <TextInput
                  {...control}
                  className="code"
                  placeholder={defaults?.url}
                  value={choice.url}
                  onChange={(url) => change({ ...choice, url })}
                />
              )}
            </Setting>
            {hasKeyField && (
              <KeySetting
                choice={choice}
                saved={saved}
                setup={setup}
                onChange={(apiKey) => change({ ...choice, apiKey })}
              />
            )}
            <Setting label="Model" fixedBy={fixed.name !== "" && "DASHBOT_MODEL"}>
              {(control) => (
                <>
                  <TextInput
                    {...control}
                    className="code"
                    placeholder={choice.provider === "ollama" ? "Chosen for you" : choice.url ? "" : defaults?.name}
                    value={choice.name}
                    onChange={(name) => change({ ...choice, name })}
                  />
                  {!control.disabled && (
                    <Button aria-disabled={listing.isPending} onClick={() => listing.isPending || listing.mutate()}>
                      {listing.isPending ? "Listing…" : "List models"}
                    </Button>
                  )}
                </>
              )}
            </Setting>
          </>
        )}
        <div className="model-offers">
          <Failure message={listing.error?.message ?? listing.data?.error?.message} />
          {listing.data?.error === null && (
            <OfferedModels
              models={listing.data.items}
              name={choice.name}
              onChoose={(name) => change({ ...choice, name })}
            />
          )}
        </div>
      </div>
      <div className="model-outcome" role="status">
        {test.isPending && (
          <Notice tone="info">Waiting for a short reply. A local model may have to load first.</Notice>
        )}
        {test.data && <Verdict verdict={test.data} />}
        <Failure message={(saving.error ?? test.error)?.message} />
      </div>
      <div className="dialog-foot model-foot">
        {choice.provider !== "none" && (
          <Button aria-disabled={test.isPending} onClick={() => test.isPending || test.mutate()}>
            Test connection
          </Button>
        )}
        <span className="spacer" />
        <Button onClick={onDone}>Cancel</Button>
        <Button type="submit" variant="primary" disabled={saving.isPending}>
          Save
        </Button>
      </div>
    </form>
  );
}

function Verdict({ verdict: { name, url, timeMs, error } }: { verdict: ModelVerdict }) {
  return error ? (
    <Notice tone="danger">
      <strong>Failed after {formatDuration(timeMs)}.</strong> <CodeSpans text={inFormWords(error.message)} />
    </Notice>
  ) : (
    <Notice tone="success">
      <strong>Connected.</strong> {name} at {url} answered in {formatDuration(timeMs)}.
    </Notice>
  );
}

function Failure({ message }: { message: string | undefined }) {
  return (
    message && (
      <Notice tone="danger" urgent>
        <CodeSpans text={inFormWords(message)} />
      </Notice>
    )
  );
}

async function save(choice: ModelChoice): Promise<void> {
  await http.patch("/settings", { model: choice.provider === "" ? null : tidied(choice) });
  void refresh(keys.model);
  await refresh(keys.settings);
}
