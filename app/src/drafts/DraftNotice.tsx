import type { Revisioned } from "../api/types";
import { useStore } from "../base/store";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import type { Draft } from "./Draft";

const FIELD_NAMES: Record<string, string> = {
  url: "URL",
  params: "parameters",
  pathParams: "path parameters",
  preRequestScript: "pre-request script",
  postResponseScript: "post-response script",
};

/** Says why a draft isn't saved, and offers the ways out. */
export function DraftNotice<T extends Revisioned>({ draft }: { draft: Draft<T> }) {
  const { conflicts, error, unsaved } = useStore(draft.state);
  if (conflicts.length > 0) {
    const fields = new Intl.ListFormat("en").format(conflicts.map(String).map((field) => FIELD_NAMES[field] ?? field));
    return (
      <Notice
        tone="warning"
        urgent
        actions={
          <>
            <Button onClick={() => draft.keepMine()}>Keep mine</Button>
            <Button onClick={() => draft.takeTheirs()}>Use theirs</Button>
          </>
        }
      >
        The {fields} changed elsewhere while you were typing.
      </Notice>
    );
  }
  if (error && unsaved) {
    return (
      <Notice tone="danger" urgent actions={<Button onClick={() => draft.save()}>Try again</Button>}>
        Not saved. {error}
      </Notice>
    );
  }
  return null;
}
