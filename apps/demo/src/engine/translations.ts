// A module of its own, so that the catalogue stays out of the first load.
export { messageIn, sentenceIn } from "@hayat/workflows/language";
