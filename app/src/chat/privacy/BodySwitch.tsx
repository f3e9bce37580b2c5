import "./privacy.css";
import { changeSettings, useSettings } from "../../api/settings";
import { showError } from "../../ui/Toasts";

/** Shows only what the server has confirmed, so that it never reads as off while bodies still go out. */
export function BodySwitch() {
  const included = useSettings()?.responseBodyInPrompts;
  if (included === undefined) {
    return null;
  }
  return (
    <div className="body-switch">
      <button
        type="button"
        className="switch hint"
        role="switch"
        aria-checked={included}
        onClick={() => changeSettings({ responseBodyInPrompts: !included }).catch(showError)}
      >
        Response body in prompts
      </button>
      {!included && <span className="badge badge-warning">Left out</span>}
    </div>
  );
}
