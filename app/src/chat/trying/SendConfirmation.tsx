import { Confirmation } from "../../ui/Confirmation";

interface SendConfirmationProps {
  /** The server's reason for asking. */
  question: string;
  onConfirm: () => void;
  onClose: () => void;
}

export function SendConfirmation({ question, ...handlers }: SendConfirmationProps) {
  return (
    <Confirmation
      title="Really send it?"
      description={`${question} The copy is a real request, with your credentials.`}
      verb="Send the copy"
      {...handlers}
    />
  );
}
