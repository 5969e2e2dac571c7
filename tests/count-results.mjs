// Prints "PASSED FAILED SKIPPED" for a folder of reports from dotnet test (.trx) or Vitest (.json), then a line for each failure.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const skips = ["notexecuted", "skipped", "pending", "todo"];

const fromTrx = (text) =>
  text
    .split("<UnitTestResult ")
    .slice(1)
    .map((result) => ({
      name: result.match(/testName="([^"]*)"/)?.[1],
      outcome: result.match(/ outcome="(\w+)"/)?.[1].toLowerCase(),
      message: result.match(/<Message>([^<]*)/)?.[1],
    }));

const fromVitest = (text) =>
  JSON.parse(text)
    .testResults.flatMap((file) => file.assertionResults)
    .map((test) => ({ name: test.fullName, outcome: test.status, message: test.failureMessages?.[0] }));

const folder = process.argv[2];
const reports = existsSync(folder) ? readdirSync(folder).filter((name) => /\.(trx|json)$/.test(name)) : [];
const tests = reports.flatMap((name) => (name.endsWith(".trx") ? fromTrx : fromVitest)(readFileSync(join(folder, name), "utf8")));
const skipped = tests.filter(({ outcome }) => skips.includes(outcome));
const failed = tests.filter(({ outcome }) => outcome !== "passed" && !skips.includes(outcome));
console.log(`${tests.length - skipped.length - failed.length} ${failed.length} ${skipped.length}`);
for (const { name, message = "" } of failed.slice(0, 10)) console.log(`  ${name}: ${message.replace(/\s+/g, " ").slice(0, 300)}`);
