import type { ClipboardEvent } from "react";
import { formatSize } from "../../base/format";
import { showToast } from "../../ui/Toasts";

/** A text box lays out all of its text on every key, and stalls the page at some hundred thousand characters. */
const LONGEST_PASTE = 20_000;
/** The server's limit. It stops reading past that, which a browser reports as a lost connection. */
const MOST_BYTES = 64 * 1024 * 1024;

/** Hands on the first of the files, or tells the user why not. */
export function offerFiles(files: ArrayLike<File>, take: (file: File) => void): void {
  const file = files[0];
  if (file && file.size > MOST_BYTES) {
    showToast(`“${file.name}” has ${formatSize(file.size)}. A file can have 64 MiB at most.`);
  } else if (file) {
    take(file);
    if (files.length > 1) {
      showToast(`A message takes one file, so only “${file.name}” was taken.`);
    }
  }
}

/** Keeps a pasted file or a huge text out of a text box, and hands it on as a file. */
export function divertPaste(event: ClipboardEvent, take: (file: File) => void): void {
  const text = event.clipboardData.getData("text/plain");
  // Office programs put a picture of the copied text beside it, and file managers the name beside the file.
  const copied = Array.from(event.clipboardData.files).filter(({ type }) => !type.startsWith("image/"));
  const files = text.length > LONGEST_PASTE ? [new File([text], "Pasted text")] : copied;
  if (files.length > 0) {
    event.preventDefault();
    offerFiles(files, take);
  }
}
