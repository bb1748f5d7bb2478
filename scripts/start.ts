import { parseArgs } from "node:util";
import { hasDesktopExcel } from "../src/cli/certificate";
import { CommandError, runCommand } from "../src/cli/errors";
import {
  describePane,
  describeSideloading,
  LOCAL_NETWORK_PROMPT,
  readPort,
  serve,
  type Serving,
} from "../src/cli/serve";
import { openInDesktopExcel, openInBrowser, webSideloadAddress } from "./sideload";

function readDocument(document: string | undefined): string {
  if (document && URL.canParse(document) && document.startsWith("https://")) return document;
  throw new CommandError(
    "Give the https address of a workbook on OneDrive or SharePoint: npm run start:web -- --document URL",
  );
}

async function sideloadToDesktop(serving: Serving): Promise<void> {
  if (hasDesktopExcel()) {
    try {
      await openInDesktopExcel(serving.manifest);
      console.log("Excel is opening with the add-in. Run `npm stop` to remove it.");
      return;
    } catch (error) {
      console.warn(`Could not sideload into desktop Excel: ${(error as Error).message}`);
    }
  }
  console.log(describeSideloading(serving));
}

runCommand(async () => {
  const { values } = parseArgs({
    options: { web: { type: "boolean" }, document: { type: "string" }, port: { type: "string" } },
  });
  const document = values.web || values.document !== undefined ? readDocument(values.document) : undefined;
  const serving = await serve(readPort(values.port));
  if (document === undefined) await sideloadToDesktop(serving);
  else {
    const address = await webSideloadAddress(serving.manifest, document);
    console.log(`Open this address to load the add-in in Excel on the web:\n${address}\n${LOCAL_NETWORK_PROMPT}`);
    if (!serving.trusted) {
      const manifest = `${serving.address.replace("localhost", "127.0.0.1")}manifest.xml`;
      console.log(
        `Excel fetches the manifest from another address. First open ${manifest} and accept its certificate too.`,
      );
    }
    await openInBrowser(serving.manifest, document);
  }
  console.log(`\n${describePane(serving)}`);
});
