import { parseHTML } from "linkedom";

/** A site's files by their path from its root, such as `/id/index.html`. Only pages need their text. */
export type Files = ReadonlyMap<string, string>;

const ORIGIN = "http://site.invalid";

interface Page {
  readonly anchors: ReadonlySet<string>;
  readonly links: readonly string[];
  /** What a browser fetches unasked. */
  readonly resources: readonly string[];
}

function readPage(html: string): Page {
  const { document } = parseHTML(html);
  const values = (selector: string, attribute: string): string[] =>
    [...document.querySelectorAll(selector)].map((node) => node.getAttribute(attribute) ?? "");
  return {
    anchors: new Set(values("[id]", "id")),
    links: values("a[href]", "href"),
    resources: [...values("[src]", "src"), ...values("link[href]", "href")],
  };
}

/** A line for each link to a missing file or anchor, and for each resource from another site. */
export function linkFaults(files: Files): string[] {
  const pages = new Map(
    [...files]
      .filter(([path]) => path.endsWith(".html"))
      .map(([path, html]) => [path, readPage(html)]),
  );
  const faultOf = (from: string, link: string, mayLeave: boolean): string | null => {
    const { origin, pathname, hash, protocol } = new URL(link, ORIGIN + from);
    if (origin !== ORIGIN) return mayLeave || protocol === "data:" ? null : "an outside request";
    const path = decodeURIComponent(pathname).replace(/\/$/, "/index.html");
    if (!files.has(path)) return "no such file";
    const anchor = decodeURIComponent(hash.slice(1));
    return anchor === "" || pages.get(path)?.anchors.has(anchor) ? null : "no such anchor";
  };
  const faults = [...pages].flatMap(([from, { links, resources }]) =>
    [...links, ...resources].flatMap((link, index) => {
      const fault = faultOf(from, link, index < links.length);
      return fault === null ? [] : [`${from}: ${link}: ${fault}`];
    }),
  );
  return [...new Set(faults)];
}
