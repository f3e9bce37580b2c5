import "./shell.css";
import { authorized } from "../api/http";
import { useStore } from "../base/store";
import { ChatPanel } from "../chat/ChatPanel";
import { PanelFrame } from "../chat/frame/PanelFrame";
import { CodeDialog } from "../codegen/CodeDialog";
import { DocDialog } from "../docs/DocDialog";
import { FolderDialog } from "../folders/FolderDialog";
import { LogsDrawer } from "../logs/LogsDrawer";
import { useShortcuts } from "../palette/useShortcuts";
import { RequestDialogs } from "../requests/RequestDialogs";
import { RequestList } from "../requests/RequestList";
import { useRequests } from "../requests/requests";
import { TransferDialogs } from "../transfer/TransferDialogs";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { Toasts } from "../ui/Toasts";
import { OpenDialog } from "./dialogs";
import { EditorPane } from "./EditorPane";
import { ListPane } from "./ListPane";
import { PageTitle } from "./PageTitle";
import { PaneSwitcher } from "./PaneSwitcher";
import { visiblePane } from "./panes";
import { TopBar } from "./TopBar";
import { Unauthorized } from "./Unauthorized";
import { useNarrow } from "./viewport";
import { Workbench } from "./Workbench";

export function App() {
  return useStore(authorized) ? <Workspace /> : <Unauthorized />;
}

function Workspace() {
  const requests = useRequests().data;
  const narrow = useNarrow();
  useShortcuts();
  return (
    <div className="app" data-pane={useStore(visiblePane)}>
      <PageTitle />
      <TopBar />
      {/* With one pane at a time, that pane is the main content. */}
      <div className="panes" role={narrow ? "main" : undefined}>
        <ListPane>
          <ErrorBoundary>{requests && <RequestList />}</ErrorBoundary>
        </ListPane>
        <EditorPane>
          <ErrorBoundary>
            <Workbench />
          </ErrorBoundary>
        </EditorPane>
        <PanelFrame>
          <ErrorBoundary>
            <ChatPanel />
          </ErrorBoundary>
        </PanelFrame>
        <LogsDrawer />
      </div>
      <PaneSwitcher />
      <OpenDialog />
      <FolderDialog />
      <RequestDialogs />
      <CodeDialog />
      <DocDialog />
      <TransferDialogs />
      <Toasts />
    </div>
  );
}
