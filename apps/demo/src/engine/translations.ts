// A module of its own, so that only those who read Indonesian fetch the catalogue.
export { messageIn, sentenceIn } from "@hayat/workflows/language";
