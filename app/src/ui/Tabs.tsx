import "./tabs.css";
import * as Radix from "@radix-ui/react-tabs";
import type { ReactNode } from "react";

export interface Tab {
  name: string;
  /** A count or a word that tells what the tab holds. Zero and the empty text are not shown. */
  badge?: number | string;
  tone?: "success" | "danger";
  content: ReactNode;
}

interface TabsProps {
  label: string;
  tabs: Tab[];
  /** The first tab is shown if none has this name. */
  selected: string;
  onSelect: (name: string) => void;
}

export function Tabs({ label, tabs, selected, onSelect }: TabsProps) {
  const shown = tabs.find((tab) => tab.name === selected) ?? tabs[0];
  return (
    <Radix.Root className="tabs" value={shown?.name} onValueChange={onSelect}>
      <Radix.List className="tabs-list" aria-label={label}>
        {tabs.map(({ name, badge, tone }) => (
          <Radix.Trigger key={name} value={name} className="tabs-tab">
            {name}
            {badge ? <span className={tone ? `badge badge-${tone}` : "badge"}>{badge}</span> : null}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {tabs.map(({ name, content }) => (
        <Radix.Content key={name} value={name} className="tabs-panel">
          {content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
