/** FNV-1a, to tell two bodies apart. The browser's own digests are missing on a page served over plain HTTP. */
export async function checksum(body: Blob): Promise<string> {
  const bytes = new Uint8Array(await body.arrayBuffer());
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
