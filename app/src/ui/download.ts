/** Has the browser save what the server gives at a URL, without leaving the page. */
export function download(url: string, fileName = ""): void {
  const link = document.createElement("a");
  link.href = url;
  link.download = fileName;
  link.click();
}
