export { createPm as default } from "../pm/pm";
