export { createRequest as default } from "../pm/request";
