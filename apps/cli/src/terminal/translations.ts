// A module of its own, so that the bundle can load the catalogue apart from the language's few words.
export { messageIn, sentenceIn } from "@hayat/workflows/language";
