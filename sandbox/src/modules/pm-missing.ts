export { missingMember as default } from "../pm/missing";
