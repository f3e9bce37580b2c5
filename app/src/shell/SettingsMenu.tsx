import * as Radix from "@radix-ui/react-dropdown-menu";
import { Check, Settings } from "lucide-react";
import { useRef } from "react";
import { useStore } from "../base/store";
import { type Command, SETTINGS_COMMANDS, THEMES } from "../palette/commands";
import { IconButton } from "../ui/Button";
import { type Theme, theme } from "./theme";

export function SettingsMenu() {
  const chosen = useRef<Command | null>(null);

  // As in Menu, a command runs once the focus is back.
  function runChosen() {
    const command = chosen.current;
    chosen.current = null;
    queueMicrotask(() => command?.run());
  }

  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>
        <IconButton icon={Settings} label="App settings" />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="menu" align="end" sideOffset={4} onCloseAutoFocus={runChosen}>
          {SETTINGS_COMMANDS.map((command) => (
            <Radix.Item
              key={command.label}
              className="menu-item"
              onSelect={() => {
                chosen.current = command;
              }}
            >
              <command.icon aria-hidden />
              {command.label}
            </Radix.Item>
          ))}
          <Radix.RadioGroup
            className="theme-choice"
            aria-label="Theme"
            value={useStore(theme)}
            onValueChange={(value) => theme.set(value as Theme)}
          >
            {THEMES.map(({ value, label, icon: Icon }) => (
              <Radix.RadioItem key={value} className="menu-item" value={value}>
                <Icon aria-hidden />
                <span className="spacer">{label}</span>
                <Radix.ItemIndicator asChild>
                  <Check aria-hidden />
                </Radix.ItemIndicator>
              </Radix.RadioItem>
            ))}
          </Radix.RadioGroup>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
