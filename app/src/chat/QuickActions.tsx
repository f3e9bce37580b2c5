import { Bug, Code, FileText, FlaskConical, Lightbulb, ListChecks, type LucideIcon, Wrench } from "lucide-react";
import type { Exchange, Task } from "../api/types";
import { useLatestExchange } from "../response/exchanges";
import { hasFailed, isByChoice } from "../response/outcome";
import { Button } from "../ui/Button";
import { ask, isAnswering, isRunning, useTurn } from "./turns";

export type QuickTask = Exclude<Task, "general">;

export const QUICK_ACTIONS: Record<QuickTask, { name: string; icon: LucideIcon; question: string; hint: string }> = {
  explain: {
    name: "Explain",
    icon: Lightbulb,
    question: "Explain this response.",
    hint: "Say what the response means",
  },
  debug: { name: "Debug", icon: Bug, question: "Debug this request.", hint: "Find what is wrong, sending nothing" },
  fix: { name: "Fix", icon: Wrench, question: "Fix this request.", hint: "Send edited copies until one works" },
  test: { name: "Tests", icon: FlaskConical, question: "Write tests.", hint: "Write tests for the response" },
  cases: { name: "Cases", icon: ListChecks, question: "Suggest test cases.", hint: "List valid and invalid variants" },
  doc: { name: "Docs", icon: FileText, question: "Document this request.", hint: "Write documentation in Markdown" },
  code: { name: "Code", icon: Code, question: "Generate code.", hint: "Generate a client in your language" },
};

/** In each state, the tasks by how likely they are wanted. */
const ORDERS = {
  unsent: ["code", "doc", "cases", "debug", "fix", "explain", "test"],
  failed: ["debug", "fix", "explain", "test", "cases", "doc", "code"],
  worked: ["explain", "test", "cases", "doc", "code", "debug", "fix"],
} satisfies Record<string, QuickTask[]>;

const LEADING = 2;

/** Does nothing while the thread is being answered. */
export function askForTask(requestId: string, task: QuickTask): void {
  if (!isAnswering(requestId)) {
    void ask(requestId, { text: QUICK_ACTIONS[task].question, task });
  }
}

/** The task of the quick action that asks in these words, if one does. */
export function taskAskedBy(text: string): Task | undefined {
  return ORDERS.unsent.find((task) => QUICK_ACTIONS[task].question === text);
}

export function QuickActions({ requestId }: { requestId: string }) {
  const running = isRunning(useTurn(requestId));
  const order = ORDERS[stateOf(useLatestExchange(requestId).data)];
  return (
    <fieldset className="quick-actions" aria-label="Quick actions">
      {order.map((task, index) => {
        const { name, icon, hint } = QUICK_ACTIONS[task];
        return (
          // Never disabled, so that it keeps the focus.
          <Button
            key={task}
            variant={index < LEADING ? "plain" : "quiet"}
            icon={index < LEADING ? icon : undefined}
            title={hint}
            aria-disabled={running}
            onClick={() => askForTask(requestId, task)}
          >
            {name}
          </Button>
        );
      })}
    </fieldset>
  );
}

function stateOf(exchange: Exchange | null | undefined): keyof typeof ORDERS {
  if (!exchange || isByChoice(exchange.error?.code)) {
    return "unsent";
  }
  return hasFailed(exchange) ? "failed" : "worked";
}
