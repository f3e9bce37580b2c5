export { createUrl as default } from "../pm/url";
