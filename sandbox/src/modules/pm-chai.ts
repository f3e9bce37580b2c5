export { extendChai as default } from "../pm/assertions";
