const SHORT_NAMES: Record<string, string> = { DELETE: "DEL", OPTIONS: "OPT" };

export function MethodLabel({ method }: { method: string }) {
  return (
    <span className="method method-label" data-method={method}>
      {SHORT_NAMES[method] ?? method}
    </span>
  );
}
