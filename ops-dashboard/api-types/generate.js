// Writes src/api/schema.d.ts from the server's OpenAPI document. The file is not committed, so it cannot go stale or conflict.
// With no argument the document comes from the newest build of `ops`; a URL or a file may be given instead.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import openapiTS, { astToString } from "openapi-typescript";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function newestBuild() {
  const [newest] = ["Debug", "Release"]
    .map((configuration) => here(`../../src/Operations.Cli/bin/${configuration}/net10.0/ops.dll`))
    .filter(existsSync)
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  if (!newest) throw new Error("Build the server first: dotnet build src/Operations.Cli");
  return newest;
}

async function readDocument(source) {
  if (!source) return execFileSync("dotnet", [newestBuild(), "openapi"], { encoding: "utf8", maxBuffer: 1 << 26 });
  return /^https?:/.test(source) ? (await fetch(source)).text() : readFileSync(source, "utf8");
}

const document = JSON.parse(await readDocument(process.argv[2]));
writeFileSync(here("../src/api/schema.d.ts"), astToString(await openapiTS(document, { defaultNonNullable: false })));
