/** Ample for a browser to begin reading, which it doesn't announce. */
const DOWNLOAD_START_MS = 60_000;

/** Has the browser save what the server gives at a URL, without leaving the page. */
export function download(url: string, fileName = ""): void {
  const link = document.createElement("a");
  link.href = url;
  link.download = fileName;
  link.click();
}

/** Saves a text that the page has. */
export function downloadText(text: string, fileName: string): void {
  // With a type of text, a browser may add ".txt" to the name.
  const url = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  download(url, fileName);
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_START_MS);
}
