import "./topBar.css";
import { LayoutGrid, MessageSquare, PanelLeft, Search, Unplug } from "lucide-react";
import { connection } from "../api/socket";
import icon from "../assets/icon.svg";
import { useStore } from "../base/store";
import { useHasUnread } from "../chat/unread";
import { EnvironmentPicker } from "../environments/EnvironmentPicker";
import { LogsButton } from "../logs/LogsButton";
import { WORKSPACE_COMMANDS } from "../palette/commands";
import { KEYS } from "../palette/keys";
import { openPalette } from "../palette/Palette";
import { Button, IconButton } from "../ui/Button";
import { Menu } from "../ui/Menu";
import { listOpen, TOGGLE_IDS, toggleList, togglePanel, usePanelShown } from "./panes";
import { SettingsMenu } from "./SettingsMenu";
import { SkipLinks } from "./SkipLinks";
import { useNarrow } from "./viewport";

export function TopBar() {
  const narrow = useNarrow();
  return (
    <header className="top">
      <SkipLinks />
      <div className="top-bar">
        <div className="top-start">
          {!narrow && <ListToggle />}
          <img src={icon} alt="" width={20} height={20} />
          <h1 className={narrow ? "visually-hidden" : "pane-title"}>Dashbot</h1>
          <Menu label="Workspace" labelled={!narrow} icon={LayoutGrid} items={WORKSPACE_COMMANDS} />
        </div>
        {narrow ? (
          <IconButton icon={Search} label="Search or run a command" onClick={openPalette} />
        ) : (
          <Button className="palette-button" icon={Search} onClick={openPalette}>
            <span className="spacer truncate">Search or run a command</span>
            <kbd aria-hidden>{KEYS.palette}</kbd>
          </Button>
        )}
        <div className="top-end">
          <EnvironmentPicker />
          <LogsButton />
          <SettingsMenu />
          {!narrow && <PanelToggle />}
        </div>
      </div>
      <ConnectionSign />
    </header>
  );
}

function ListToggle() {
  return (
    <IconButton
      id={TOGGLE_IDS.list}
      icon={PanelLeft}
      label="Request list"
      title={`Request list (${KEYS.list})`}
      aria-expanded={useStore(listOpen)}
      onClick={toggleList}
    />
  );
}

function PanelToggle() {
  const shown = usePanelShown();
  const unread = useHasUnread() && !shown;
  return (
    <Button
      id={TOGGLE_IDS.chat}
      variant={shown ? "quiet" : "plain"}
      icon={MessageSquare}
      title={`Dashbot panel (${KEYS.panel})`}
      aria-label={unread ? "Dashbot panel, new reply" : "Dashbot panel"}
      aria-expanded={shown}
      onClick={togglePanel}
    >
      Dashbot
      {unread && <span className="badge badge-accent">New</span>}
    </Button>
  );
}

function ConnectionSign() {
  const lost = useStore(connection) === "lost";
  return (
    <div role="status">
      {lost && (
        <p className="connection-sign">
          <Unplug aria-hidden />
          <span>
            <strong>Reconnecting…</strong> Dashbot's server is away. Keep this page open, and what you type is saved
            when it is back.
          </span>
        </p>
      )}
    </div>
  );
}
