import "./actions.css";
import type { ComponentType } from "react";
import type { Reply } from "../../api/types";
import { ErrorBoundary } from "../../ui/ErrorBoundary";
import { CasesCard } from "../cases/CasesCard";
import { UnsafeFixOffer } from "../trying/UnsafeFixOffer";
import { AllEdits } from "./AllEdits";
import type { CardProps } from "./Card";
import { CodeCard } from "./CodeCard";
import { DocCard } from "./DocCard";
import { EditCard } from "./EditCard";
import { ImportCard } from "./ImportCard";
import { LanguagesCard } from "./LanguagesCard";
import { NoteCard } from "./NoteCard";
import { TestCard } from "./TestCard";

/** Any other action is an edit that is shown by its diff. */
const CARDS: Record<string, ComponentType<CardProps>> = {
  import_now_openapi: ImportCard,
  add_test: TestCard,
  run_cases: CasesCard,
  download_doc: DocCard,
  show_languages: LanguagesCard,
  code: CodeCard,
  other: NoteCard,
};

export function ActionList({ reply }: { reply: Reply }) {
  return (
    <>
      {reply.actions.map((action) => {
        const Card = CARDS[action.action] ?? EditCard;
        return (
          <ErrorBoundary key={action.id}>
            <Card reply={reply} action={action} />
          </ErrorBoundary>
        );
      })}
      <AllEdits reply={reply} />
      <UnsafeFixOffer reply={reply} />
    </>
  );
}
