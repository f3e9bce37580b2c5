import { Button } from "../../ui/Button";
import { SendConfirmation } from "./SendConfirmation";
import type { Trial } from "./useTrial";

export function TryButton({ label, trial }: { label: string; trial: Trial }) {
  return (
    <>
      <Button
        title="Send a copy of the request, changed as shown"
        aria-disabled={trial.running}
        onClick={() => trial.running || trial.start(false)}
      >
        {label}
      </Button>
      {trial.question && (
        <SendConfirmation question={trial.question} onConfirm={() => trial.start(true)} onClose={trial.forget} />
      )}
    </>
  );
}
