import { expect, test } from "vitest";
import { call } from "../harness/api";
import { signedInPage } from "../harness/browser";
import { acceptNewOrder, entry, newPhone, press, readyForNoSignal } from "./phone";
import { openValley } from "./valley";

/** Runs in the page: a camera's worth of pixels that compress badly. */
function cameraPicture(): string {
  const canvas = Object.assign(document.createElement("canvas"), { width: 2400, height: 1800 });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  for (let stone = 0; stone < 20_000; stone++) {
    context.fillStyle = `hsl(30 25% ${(stone * 37) % 90}%)`;
    context.fillRect((stone * 7919) % 2400, (stone * 6007) % 1801, 24, 18);
  }
  return canvas.toDataURL("image/jpeg", 0.98).split(",")[1] ?? "";
}

test("a crew joins, accepts, clears a road and reports another offline, reloads, and comes back to a new order", async () => {
  const valley = await openValley();
  await valley.addCrew();
  const [desk, phone] = [await signedInPage(`/incidents/${valley.id}`), await newPhone({ map: true })];
  const mapDrawn = () => phone.locator(".map-canvas[aria-busy=false]").last().waitFor();

  await desk.getByRole("button", { name: "Crew 1" }).first().click();
  await desk.getByRole("button", { name: "Join a phone" }).click();
  await desk.getByRole("img", { name: "QR code for joining" }).waitFor();
  await phone.goto(`${await desk.getByRole("link", { name: "Open the crew app" }).getAttribute("href")}`);
  await desk.getByText("A phone has joined.").waitFor();
  await desk.keyboard.press("Escape");

  await acceptNewOrder(phone);
  await desk.getByText("Accepted").first().waitFor();
  expect(await phone.getByRole("region", { name: "The way there" }).innerText()).toContain("Valley Road");
  await readyForNoSignal(phone);

  await phone.context().setOffline(true);
  await press(phone, "Under way", "Arrived", "Start work", "Road cleared");
  await phone.getByRole("heading", { name: "Pal Bridge" }).waitFor();
  // This phone has no GPS. Its map opens on the road that it has cleared, and Upper Road lies to the north.
  await press(phone, "Report", "Blocked road", "Point on the map");
  await phone.getByRole("status").getByText("Mill Lane").waitFor();
  const map = phone.getByRole("form").locator("canvas");
  const { width = 0, height = 0 } = (await map.boundingBox()) ?? {};
  await map.click({ position: { x: width / 2 - 15, y: height / 2 - 135 } });
  await phone.getByRole("status").getByText("Upper Road").waitFor();
  await press(phone, "It is here", "Rockfall", "8 h");
  const picture = Buffer.from(await phone.evaluate(cameraPicture), "base64");
  await phone.getByLabel("Add a photo").setInputFiles({ name: "camera.jpg", mimeType: "image/jpeg", buffer: picture });
  await phone.getByLabel("Note").fill("<b>Boulders</b> on both lanes");
  await press(phone, "Send");
  await phone.getByRole("button", { name: "5 waiting" }).waitFor();

  await phone.reload();
  await phone.getByRole("button", { name: "5 waiting" }).waitFor();
  await phone.getByText("STOP. Do not drive on: Upper Road").waitFor();
  await mapDrawn();
  expect(await valley.sentBy()).toHaveLength(1);

  // The signal comes back just long enough for the reports to arrive, and not for the answer.
  await phone.context().route("**/api/field/reports", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await phone.context().setOffline(false);
  await acceptNewOrder(phone);

  expect(await phone.getByRole("region", { name: "The way there" }).innerText()).toContain("Forest Road");
  expect(await phone.getByText("Do not drive on").count()).toBe(0);
  await press(phone, /Your reports/);
  await entry(phone, "Rockfall", "Photo sent").waitFor();
  await expect.poll(valley.sentBy).toMatchObject([
    { type: "OrderAnswered", state: "accepted" },
    { type: "UnitReported", activity: "underWay" },
    { type: "UnitReported", activity: "arrived" },
    { type: "UnitReported", activity: "working" },
    { type: "RoadCleared", roads: [valley.road("Mill Lane")] },
    { type: "RoadBlocked", roads: [valley.road("Upper Road")], cause: "rockfall", clearingMinutes: 480 },
    { type: "OrderAnswered", state: "accepted" },
  ]);
  expect(await call("GET", `${valley.path}/orders`)).toMatchObject([{ state: "accepted", unsafeRoads: [] }]);

  await desk.getByText("<b>Boulders</b> on both lanes").first().waitFor();
  const shown = await desk.request.get(`${await desk.locator(".photo img").getAttribute("src")}`);
  expect(shown.headers()["content-type"]).toBe("image/jpeg");
  expect((await shown.body()).length).toBeLessThanOrEqual(Math.min(250_000, picture.length / 2));
});
