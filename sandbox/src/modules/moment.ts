export { default } from "moment";
