export { createCookies as default } from "../pm/cookies";
