import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { server } from "../harness/api";
import { expectAccessible, newPage, signedInPage } from "../harness/browser";
import { press } from "./phone";

test("a new person follows their link, sets a password, signs in with it, and is disabled", async () => {
  const [admin, person] = [await signedInPage("/"), await newPage()];
  const [name, password] = [`ana ${randomUUID().slice(0, 8)}`, "four words will do"];
  await press(admin, "Account: admin", "People and tokens", "Add a person");
  await admin.getByLabel("Name").fill(name);
  await admin.getByLabel("Role", { exact: true }).selectOption("Observer");
  await press(admin, "Save");
  const link = await admin.getByRole("textbox", { name: `Give ${name} this link` }).inputValue();
  await expectAccessible(admin);

  await person.goto(link);
  await press(person, `Account: ${name}`);
  expect(await person.getByRole("button", { name: "People and tokens" }).count()).toBe(0);
  await press(person, "Set a password");
  for (const label of ["New password", "New password again"]) await person.getByLabel(label, { exact: true }).fill(password);
  await press(person, "Save");
  await person.getByRole("dialog").waitFor({ state: "detached" });
  await press(person, `Account: ${name}`, "Sign out");
  await person.getByRole("button", { name: "Sign in" }).waitFor();

  await person.goto(link);
  await person.getByText("That sign-in link has been used").waitFor();
  await expectAccessible(person);
  await person.getByLabel("Name").fill(name);
  await person.getByLabel("Password").fill(password);
  await press(person, "Sign in");
  await person.getByRole("button", { name: `Account: ${name}` }).waitFor();

  await admin.getByRole("listitem").filter({ hasText: name }).getByRole("button", { name: "Edit" }).click();
  await admin.getByRole("checkbox", { name: "Disabled" }).check();
  await press(admin, "Save");
  await expect.poll(async () => (await person.request.get("/api/me")).status()).toBe(401);
});

test("a token is shown once, works, and is revoked", async () => {
  const [admin, name] = [await signedInPage("/"), `gauges ${randomUUID().slice(0, 8)}`];
  await press(admin, "Account: admin", "People and tokens", "New token");
  await admin.getByLabel("Name").fill(name);
  await press(admin, "Save");
  const secret = await admin.getByRole("textbox", { name: "Copy the token" }).inputValue();
  const status = async () => (await fetch(`${server.url}/api/me`, { headers: { Authorization: `Bearer ${secret}` } })).status;
  expect(await status()).toBe(200);

  const revoke = admin.getByRole("listitem").filter({ hasText: name }).getByRole("button", { name: "Revoke" });
  await revoke.click();
  // Escape closes the question, and not the list behind it.
  await admin.keyboard.press("Escape");
  await revoke.click();
  await admin
    .getByRole("dialog", { name: `Revoke ${name}?` })
    .getByRole("button", { name: "Revoke" })
    .click();

  await expect.poll(status).toBe(401);
});
