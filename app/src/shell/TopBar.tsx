import { connection } from "../api/socket";
import icon from "../assets/icon.svg";
import { useStore } from "../base/store";
import { EnvironmentPicker } from "../environments/EnvironmentPicker";
import { LogsButton } from "../logs/LogsButton";

export function TopBar() {
  const lost = useStore(connection) === "lost";
  return (
    <header className="top-bar">
      <img src={icon} alt="" width={20} height={20} />
      <h1 className="pane-title">Dashbot</h1>
      <span className="spacer" role="status">
        {lost && <span className="badge badge-warning">Reconnecting…</span>}
      </span>
      <LogsButton />
      <EnvironmentPicker />
    </header>
  );
}
