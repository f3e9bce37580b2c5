export { legacyGlobal as default } from "../pm/legacy";
