import "./styles/tokens.css";
import "./styles/base.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { setNonce } from "get-nonce";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { queryClient } from "./api/cache";
import { App } from "./shell/App";
import { startLiveUpdates } from "./shell/liveUpdates";
import { styleNonce } from "./ui/styleNonce";

// Radix locks scrolling behind a dialog with a style element.
setNonce(styleNonce);
startLiveUpdates();

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
