export { default } from "ajv";
