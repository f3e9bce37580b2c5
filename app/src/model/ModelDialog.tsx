import "./model.css";
import { useQuery } from "@tanstack/react-query";
import { keys } from "../api/cache";
import { http } from "../api/http";
import { useSettings } from "../api/settings";
import type { ModelSetup } from "../api/types";
import { Dialog } from "../ui/Dialog";
import { Placeholder } from "../ui/Placeholder";
import { ModelForm } from "./ModelForm";

export default function ModelDialog({ onClose }: { onClose: () => void }) {
  const saved = useSettings()?.model;
  const { data: setup, error } = useQuery({
    queryKey: keys.modelSetup,
    queryFn: () => http.get<ModelSetup>("/model/setup"),
  });
  return (
    <Dialog
      size="medium"
      title="Model settings"
      description="The model that answers open questions and adds to Dashbot's own checks."
      onClose={onClose}
    >
      {saved && setup ? (
        <ModelForm saved={saved} setup={setup} onDone={onClose} />
      ) : (
        <Placeholder>{error?.message ?? "Loading…"}</Placeholder>
      )}
    </Dialog>
  );
}
