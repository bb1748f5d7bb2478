import { readFileSync } from "node:fs";
import { freePort, occupyPort, useCommands } from "../support/command";

const { run, download } = useCommands();

test("with no Excel, it serves over HTTPS and says what to do next", async () => {
  const port = await freePort();
  const { output } = await run("scripts/start.ts", "--port", String(port));
  expect(output).toContain(`https://localhost:${port}/taskpane.html`);
  expect(output).toContain("Upload My Add-in");

  const manifest = await download(port, "/manifest.xml");
  expect(manifest.body).toContain(`https://localhost:${port}/functions.json`);
  expect(manifest.body).not.toContain("localhost:3000");
  expect(readFileSync(/sideload (.*manifest\.xml)/.exec(output)[1], "utf8")).toBe(manifest.body);

  expect((await download(port, "/taskpane.html?_host_Info=Excel")).body).toContain("<title>Interest</title>");
  expect((await download(port, "/functions.json")).headers["access-control-allow-origin"]).toBe("*");
  expect((await download(port, "/assets/icon-32.png")).headers["cache-control"]).toBe("max-age=86400");
  expect((await download(port, "/../package.json")).status).toBe(404);
});

test("a busy port gets a clear message", async () => {
  const { port, release } = await occupyPort();
  const { output, status } = await run("scripts/start.ts", "--port", String(port));
  await release();
  expect(status).toBe(1);
  expect(output).toContain(`Port ${port} is already in use`);
  expect(output).not.toContain("    at ");
});

test("for the web, it prints the address that sideloads into the workbook", async () => {
  const port = await freePort();
  const document = "https://files.example/loans.xlsx";
  const { output } = await run("scripts/start.ts", "--web", "--document", document, "--port", String(port));
  expect(output).toContain(`${document}?web=1&wdaddindevserverport=${port}&wdaddinmanifestfile=manifest.xml&`);
  expect(output).toContain(`https://127.0.0.1:${port}/manifest.xml`);
  expect(output).toContain("local network");
});

test.each([
  [["--web"], "--document URL"],
  [["--port", "http"], "not a port"],
  [["--prot", "1"], "--prot"],
])("%j is refused", async (args, message) => {
  expect(await run("scripts/start.ts", ...args)).toEqual({ status: 1, output: expect.stringContaining(message) });
});

test("stopping succeeds where nothing was sideloaded", async () => {
  expect(await run("scripts/stop.ts")).toEqual({
    status: 0,
    output: expect.stringContaining("Nothing was sideloaded"),
  });
});
