import { type ReactNode, Suspense } from "react";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { ErrorNotice } from "../ui/Notice";
import { Placeholder } from "../ui/Placeholder";

/** Stands in for what is loading, or failed to. Its words fade in late, so that a quick load doesn't flicker. */
export function Pending({ error = null, children = "Loading…" }: { error?: Error | null; children?: ReactNode }) {
  return (
    <Placeholder>{error ? <ErrorNotice error={error} /> : <p className="response-pending">{children}</p>}</Placeholder>
  );
}

/** Holds a part whose code is fetched when it is first shown. */
export function OnDemand({ children }: { children: ReactNode }) {
  return (
    <ErrorBoundary>
      <Suspense fallback={<Pending />}>{children}</Suspense>
    </ErrorBoundary>
  );
}
