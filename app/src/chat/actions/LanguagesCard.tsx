import { useState } from "react";
import { LanguagePicker } from "../../codegen/LanguagePicker";
import { GLOBAL_THREAD } from "../threads";
import { Card, type CardProps } from "./Card";
import { GeneratedCodeCard } from "./GeneratedCodeCard";

/** The card of `show_languages`, which turns into the code once a language is picked. */
export function LanguagesCard({ reply, action }: CardProps) {
  const [language, setLanguage] = useState<string | null>(null);
  if (reply.threadId === GLOBAL_THREAD) {
    return (
      <Card reply={reply} action={action} title="Code">
        <p className="action-text hint">Code is generated for a request. Select one, and press Code.</p>
      </Card>
    );
  }
  if (language) {
    return <GeneratedCodeCard takesFocus reply={reply} action={action} language={language} onLanguage={setLanguage} />;
  }
  return (
    <Card reply={reply} action={action} title="Choose a language">
      <LanguagePicker offered={Array.isArray(action.value) ? action.value : []} onPick={setLanguage} />
    </Card>
  );
}
