export { sendRequest as default } from "../pm/sendRequest";
