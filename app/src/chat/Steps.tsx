/** What a task has done so far. While it is `working`, the last step is under way. */
export function Steps({ steps, working }: { steps: string[]; working: boolean }) {
  return (
    <ol className="steps" aria-label="Progress">
      {steps.map((step, index) => (
        <li key={index} aria-current={working && index === steps.length - 1 ? "step" : undefined}>
          {step}
        </li>
      ))}
    </ol>
  );
}
