import { Select } from "./inputs";

/** What was typed under a type that is no longer chosen, by owner and type. It lasts as long as the page. */
const setAside = new Map<string, unknown>();

interface TypeSelectProps<T extends { type: string }> {
  id: string;
  /** Tells this value from all others, such as one request's body. */
  owner: string;
  types: Record<T["type"], { name: string; blank: T }>;
  value: T;
  onChange: (value: T) => void;
}

/** Chooses the type of a body or an auth. Choosing the former type again brings its content back. */
export function TypeSelect<T extends { type: string }>({ id, owner, types, value, onChange }: TypeSelectProps<T>) {
  const options = (Object.keys(types) as T["type"][]).map((type) => ({ value: type, name: types[type].name }));

  function choose(type: T["type"]) {
    setAside.set(`${owner} ${value.type}`, value);
    onChange((setAside.get(`${owner} ${type}`) as T | undefined) ?? types[type].blank);
  }

  return <Select id={id} options={options} value={value.type} onChange={choose} />;
}
