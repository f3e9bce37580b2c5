import "./tabs.css";

interface SegmentsProps<T> {
  label: string;
  /** A dot marks an option that is `filled`. */
  options: { value: T; name: string; filled?: boolean }[];
  value: T | undefined;
  onChange: (value: T) => void;
}

/** A choice among a few views. */
export function Segments<T>({ label, options, value, onChange }: SegmentsProps<T>) {
  return (
    <fieldset className="segments" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.name}
          type="button"
          className="segment"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.name}
          {option.filled && <span className="segment-dot" title="Not empty" aria-hidden />}
        </button>
      ))}
    </fieldset>
  );
}
