import "./shell.css";
import { authorized } from "../api/http";
import { useStore } from "../base/store";
import { ChatPanel } from "../chat/ChatPanel";
import { CodeDialog } from "../codegen/CodeDialog";
import { DocDialog } from "../docs/DocDialog";
import { FolderDialog } from "../folders/FolderDialog";
import { LogsDrawer } from "../logs/LogsDrawer";
import { RequestList } from "../requests/RequestList";
import { useRequests } from "../requests/requests";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { Toasts } from "../ui/Toasts";
import { PaneSwitcher } from "./PaneSwitcher";
import { visiblePane } from "./panes";
import { TopBar } from "./TopBar";
import { Unauthorized } from "./Unauthorized";
import { Workbench } from "./Workbench";

export function App() {
  return useStore(authorized) ? <Workspace /> : <Unauthorized />;
}

function Workspace() {
  const requests = useRequests().data;
  return (
    <div className="app" data-pane={useStore(visiblePane)}>
      <TopBar />
      <nav className="pane pane-list" aria-label="Requests">
        <ErrorBoundary>{requests && <RequestList requests={requests} />}</ErrorBoundary>
      </nav>
      <main className="pane pane-editor">
        <ErrorBoundary>
          <Workbench />
        </ErrorBoundary>
      </main>
      <aside className="pane pane-chat" aria-label="Dashbot">
        <ErrorBoundary>
          <ChatPanel />
        </ErrorBoundary>
      </aside>
      <LogsDrawer />
      <PaneSwitcher />
      <FolderDialog />
      <CodeDialog />
      <DocDialog />
      <Toasts />
    </div>
  );
}
