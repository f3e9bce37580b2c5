import { Notice } from "../ui/Notice";

export function Warnings({ warnings }: { warnings: { message: string }[] }) {
  const messages = [...new Set(warnings.map(({ message }) => message))];
  return (
    messages.length > 0 && (
      <Notice tone="warning">
        <ul className="transfer-warnings" aria-label="Warnings">
          {messages.map((message) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
      </Notice>
    )
  );
}
