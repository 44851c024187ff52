import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n");
}

/** Writes, beside a bundle, the licences of the packages inside it, as those licences require. */
export const bundledLicenses: Plugin = {
  name: "bundled-licenses",
  setup({ initialOptions, onEnd }) {
    initialOptions.metafile = true;
    onEnd(({ metafile }) => {
      const folders = Object.values(metafile?.outputs ?? {})
        .flatMap(({ inputs }) => Object.keys(inputs))
        .flatMap((path) => PACKAGE_FOLDER.exec(path.replace("(disabled):", ""))?.[0] ?? []);
      const notices = [...new Set(folders)].map(noticeOf).sort();
      const { outdir = "dist" } = initialOptions;
      if (notices.length === 0) return;
      mkdirSync(outdir, { recursive: true });
      writeFileSync(
        // With "licence" in its name, pnpm would take it for the package's own and leave that out.
        join(outdir, "THIRD-PARTY-NOTICES.txt"),
        `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`,
      );
    });
  },
};
