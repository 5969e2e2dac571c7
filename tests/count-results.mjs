// Prints "PASSED FAILED SKIPPED" for a folder of reports from dotnet test (.trx) or Vitest (.json).
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.argv[2];
const reports = existsSync(folder) ? readdirSync(folder).filter((name) => /\.(trx|json)$/.test(name)) : [];
const outcomes = reports.flatMap((name) => {
  const text = readFileSync(join(folder, name), "utf8");
  return name.endsWith(".trx")
    ? [...text.matchAll(/<UnitTestResult [^>]*? outcome="(\w+)"/g)].map((match) => match[1].toLowerCase())
    : JSON.parse(text).testResults.flatMap((file) => file.assertionResults.map((test) => test.status));
});
const count = (...names) => outcomes.filter((outcome) => names.includes(outcome)).length;
const passed = count("passed");
const skipped = count("notexecuted", "skipped", "pending", "todo");
console.log(`${passed} ${outcomes.length - passed - skipped} ${skipped}`);
