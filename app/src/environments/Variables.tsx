import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useMemo } from "react";
import { keys } from "../api/cache";
import { http } from "../api/http";
import type { DynamicVariable } from "../api/types";
import { ScopeContext } from "../ui/variables/scope";
import { useEnvironmentsInForce } from "./environments";
import { namesSetBy } from "./missing";
import { scopeOf } from "./scope";

interface VariablesProps {
  /** Stands in for the active environment. */
  environmentId?: string;
  /** The pre-request script, whose variables count as known. */
  script?: string;
  children: ReactNode;
}

/** Tells the fields inside it which variables there are. */
export function Variables({ environmentId, script = "", children }: VariablesProps) {
  const environments = useEnvironmentsInForce(environmentId);
  const dynamic = useQuery({
    queryKey: keys.dynamicVariables,
    queryFn: () => http.list<DynamicVariable>("/dynamic-variables"),
  }).data;
  const scope = useMemo(
    () => (environments && dynamic ? scopeOf(environments, dynamic, namesSetBy(script)) : null),
    [environments, dynamic, script],
  );
  return <ScopeContext value={scope}>{children}</ScopeContext>;
}
