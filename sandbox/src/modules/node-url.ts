export { default } from "url";
