import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));
export const DOCS: string = join(ROOT, "docs");
/** The pages as VitePress reads them: the written ones filled in, and the generated ones. */
export const STAGE: string = join(DOCS, ".vitepress/pages");
export const SITE: string = join(DOCS, ".vitepress/dist");
/** The address of the browser app on the site. */
export const APP = "/try/";
/** What the samples read as `data/`. It is no part of the repository, and may be missing. */
export const DATA: string = resolve(ROOT, process.env.HAYAT_SHARED ?? "../shared", "data");

/** The written pages, as paths within docs. */
export function writtenPages(): string[] {
  return ["", "id/"].flatMap((folder) =>
    readdirSync(join(DOCS, folder))
      .filter((name) => name.endsWith(".md"))
      .map((name) => folder + name),
  );
}

/** The folders of the packages and apps that hold this file, as paths within the repository. */
export function foldersWith(file: string): string[] {
  return ["packages", "apps"]
    .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`))
    .filter((folder) => existsSync(join(ROOT, folder, file)));
}

/** Every page that a user reads, as paths within the repository. */
export function readablePages(): string[] {
  return [
    "README.md",
    ...writtenPages().map((page) => `docs/${page}`),
    ...foldersWith("README.md").map((folder) => `${folder}/README.md`),
  ];
}
