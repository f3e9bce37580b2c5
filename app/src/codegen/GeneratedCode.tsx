import "./codegen.css";
import { KeyRound } from "lucide-react";
import { CopyButton } from "../ui/CopyButton";
import { Select } from "../ui/inputs";
import { ErrorNotice } from "../ui/Notice";
import { CodeFile } from "./CodeFile";
import { codeWithCredentials, rememberLanguage, type SourceFile, useCode, useLanguages } from "./code";

export interface GeneratedCodeProps {
  requestId: string;
  language: string;
  onLanguage: (language: string) => void;
  /** The code in that language, where a reply holds it already. */
  given?: SourceFile;
  /** For when it replaces the control that had the focus. */
  takesFocus?: boolean;
}

/** A request's client code, in any of Dashbot's languages. */
export function GeneratedCode({ requestId, language, onLanguage, given, takesFocus }: GeneratedCodeProps) {
  const languages = useLanguages().data ?? [{ id: language, name: language }];
  const generated = useCode(requestId, language, !given);
  const file = given ?? generated.data;

  function choose(id: string) {
    rememberLanguage(id);
    onLanguage(id);
  }

  return (
    <>
      <div className="source-bar">
        <Select
          aria-label="Language"
          autoFocus={takesFocus}
          options={languages.map(({ id, name }) => ({ value: id, name }))}
          value={language}
          onChange={choose}
        />
        <CopyButton
          labelled
          variant="quiet"
          icon={KeyRound}
          label="Copy with credentials"
          text={() => codeWithCredentials(requestId, language)}
        />
      </div>
      <div className="notices">
        <ErrorNotice error={given ? null : generated.error} />
      </div>
      {file && <CodeFile file={file} />}
      {!file && !generated.error && <p className="source source-pending hint">Generating…</p>}
    </>
  );
}
