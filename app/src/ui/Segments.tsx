import "./tabs.css";

interface SegmentsProps<T> {
  label: string;
  options: { value: T; name: string }[];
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
        </button>
      ))}
    </fieldset>
  );
}
