// Runs before the first paint, as a file of its own, since the Content-Security-Policy admits no inline script.
try {
  document.documentElement.dataset.theme = JSON.parse(localStorage.getItem("dashbot.theme")) ?? "system";
} catch {
  // Without storage the system's theme holds.
}
