import "./environments.css";
import { SlidersHorizontal } from "lucide-react";
import { IconButton } from "../ui/Button";
import { Select } from "../ui/inputs";
import { showError } from "../ui/Toasts";
import { openEnvironments } from "./commands";
import {
  activateEnvironment,
  GLOBAL_ENVIRONMENT,
  nameOf,
  useActiveEnvironmentId,
  useEnvironments,
} from "./environments";

export function EnvironmentPicker() {
  const activeId = useActiveEnvironmentId();
  const options = useEnvironments()
    .filter(({ id }) => id !== GLOBAL_ENVIRONMENT)
    .map((environment) => ({ value: environment.id, name: nameOf(environment) }));
  return (
    <>
      <Select
        className="environment-select"
        aria-label="Active environment"
        options={[{ value: "", name: "No environment" }, ...options]}
        value={activeId ?? ""}
        onChange={(id) => activateEnvironment(id || null).catch(showError)}
      />
      <IconButton icon={SlidersHorizontal} label="Environments" onClick={openEnvironments} />
    </>
  );
}
