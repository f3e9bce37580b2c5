/** A ref for what appears under a long form, where it would otherwise be out of sight. */
export function scrollIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}
