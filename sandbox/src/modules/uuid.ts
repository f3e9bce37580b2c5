import * as uuid from "uuid";

/** Postman's is also a function. */
export default Object.assign(() => uuid.v4(), uuid);
