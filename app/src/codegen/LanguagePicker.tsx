import "./codegen.css";
import { Button } from "../ui/Button";
import { ErrorNotice } from "../ui/Notice";
import { rememberLanguage, useLanguages } from "./code";

interface LanguagePickerProps {
  /** Ids. A model may name languages in its own way, and then all are offered. */
  offered: unknown[];
  onPick: (language: string) => void;
}

export function LanguagePicker({ offered, onPick }: LanguagePickerProps) {
  const { data: all = [], error } = useLanguages();
  const known = all.filter(({ id }) => offered.includes(id));

  function pick(id: string) {
    rememberLanguage(id);
    onPick(id);
  }

  return (
    <div className="languages">
      <ErrorNotice error={error} />
      {(known.length > 0 && known.length === offered.length ? known : all).map(({ id, name }) => (
        <Button key={id} onClick={() => pick(id)}>
          {name}
        </Button>
      ))}
    </div>
  );
}
