export { createBody as default } from "../pm/body";
