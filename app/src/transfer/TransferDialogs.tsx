import { lazy, Suspense } from "react";
import { useStore } from "../base/store";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { transfer } from "./transfer";

const ImportDialog = lazy(() => import("./ImportDialog"));
const ExportDialog = lazy(() => import("./ExportDialog"));

export function TransferDialogs() {
  const open = useStore(transfer);
  return (
    open && (
      <ErrorBoundary>
        <Suspense>{open.kind === "import" ? <ImportDialog /> : <ExportDialog initialFolder={open.folder} />}</Suspense>
      </ErrorBoundary>
    )
  );
}
