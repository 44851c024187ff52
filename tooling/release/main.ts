// Turns the pending changesets into versions and changelogs. It publishes nothing.
import { repositoryRoot } from "../shared-folder.js";
import { version } from "./version.js";

await version(repositoryRoot);
