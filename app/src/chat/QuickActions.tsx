import { Bug, Lightbulb, type LucideIcon } from "lucide-react";
import type { Task } from "../api/types";
import { Button } from "../ui/Button";
import { ask, isRunning, useTurn } from "./turns";

const QUICK_ACTIONS: { name: string; icon: LucideIcon; task: Task; question: string }[] = [
  { name: "Explain", icon: Lightbulb, task: "explain", question: "Explain this response." },
  { name: "Debug", icon: Bug, task: "debug", question: "Debug this request." },
];

export function QuickActions({ requestId }: { requestId: string }) {
  const running = isRunning(useTurn(requestId));
  return (
    <div className="quick-actions">
      {QUICK_ACTIONS.map(({ name, icon, task, question }) => (
        <Button key={task} icon={icon} disabled={running} onClick={() => ask(requestId, { text: question, task })}>
          {name}
        </Button>
      ))}
    </div>
  );
}
