// A module of its own: it reaches every job, also those that the page does not offer.
export { runTask } from "@hayat/workflows";
