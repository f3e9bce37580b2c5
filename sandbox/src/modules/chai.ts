import chai from "chai";

/** Chai's own 40 characters would hide most of what differs. */
chai.config.truncateThreshold = 200;

export default chai;
