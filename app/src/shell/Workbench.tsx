import { useRef } from "react";
import type { ApiRequest } from "../api/types";
import { type EditorHandle, RequestEditor } from "../editor/RequestEditor";
import { createRequest, requestDrafts, useRequests, useSelectedRequest } from "../requests/requests";
import { useSelectedId } from "../requests/selection";
import { ResponsePane } from "../response/ResponsePane";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";
import { showError } from "../ui/Toasts";
import { ResponseSplitter } from "./EditorPane";
import { Welcome } from "./Welcome";

/** The middle of the window: the selected request above its response, or the ways to get one. */
export function Workbench() {
  const { data: requests, error, refetch } = useRequests();
  const selectedId = useSelectedId();
  const request = useSelectedRequest();
  if (request) {
    return <OpenRequest key={request.id} request={request} />;
  }
  if (requests) {
    return <Welcome empty={requests.length === 0}>{selectedId && <MissingRequest id={selectedId} />}</Welcome>;
  }
  if (error) {
    return (
      <Placeholder title="The workspace couldn't be loaded">
        <p>{error.message}</p>
        <Button onClick={() => refetch()}>Try again</Button>
      </Placeholder>
    );
  }
  return <Placeholder>Loading…</Placeholder>;
}

function OpenRequest({ request }: { request: ApiRequest }) {
  const editor = useRef<EditorHandle>(null);
  return (
    <>
      <RequestEditor ref={editor} stored={request} />
      <ResponseSplitter />
      <ResponsePane requestId={request.id} onShowAuth={() => editor.current?.showAuth()} />
    </>
  );
}

function MissingRequest({ id }: { id: string }) {
  const draft = requestDrafts.find(id);
  if (!draft?.state.get().unsaved) {
    return <Notice tone="info">This request doesn't exist any more.</Notice>;
  }

  const rescue = async () => {
    await createRequest({ ...draft.state.get().value, id: undefined, revision: undefined });
    draft.discard();
  };

  return (
    <Notice tone="warning" urgent actions={<Button onClick={() => rescue().catch(showError)}>Save as new</Button>}>
      This request was deleted elsewhere while you were editing it.
    </Notice>
  );
}
