import { ChevronDown, ChevronRight } from "lucide-react";

interface BranchProps {
  name: string;
  count: string;
  expanded: boolean;
  onToggle: () => void;
}

/** The part of a tree's row that opens and closes it. */
export function Branch({ name, count, expanded, onToggle }: BranchProps) {
  const Chevron = expanded ? ChevronDown : ChevronRight;
  return (
    <button type="button" className="tree-branch" tabIndex={-1} onClick={onToggle}>
      <Chevron aria-hidden />
      <span className="truncate" title={name}>
        {name}
      </span>{" "}
      <span className="tree-count">{count}</span>
    </button>
  );
}
