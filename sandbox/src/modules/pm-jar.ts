export { createRunCookies as default } from "../pm/jar";
