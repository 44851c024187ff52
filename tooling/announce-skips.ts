import { browserPath, whyNoBrowser } from "./find-browser.js";
import { hasSharedData, sharedFolder } from "./shared-folder.js";

/** Vitest counts skipped tests but does not say why they were skipped. */
export default function announceSkips(): void {
  if (!hasSharedData)
    console.warn(
      `Skipping the tests on whole outside data sets (HMD, UN): no data in ${sharedFolder}. Set HAYAT_SHARED to run them.`,
    );
  if (browserPath !== undefined) return;
  if (process.env.HAYAT_REQUIRE_BROWSER === "1")
    throw new Error(`HAYAT_REQUIRE_BROWSER is set, but ${whyNoBrowser}.`);
  console.warn(`Skipping the tests in a browser: ${whyNoBrowser}.`);
}
