import type { ApiRequest } from "../api/types";

/** What each section of the editor is given. */
export interface SectionProps {
  request: ApiRequest;
  edit: (patch: Partial<ApiRequest>) => void;
}
