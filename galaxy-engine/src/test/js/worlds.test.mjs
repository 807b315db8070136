import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, open } from "./browser.mjs";

const browser = await launch();
after(() => browser.close());

test("the page shows every picture from disk, and each product's figures", async (t) => {
  const page = await open(t, browser, process.env.INDEX);
  const widths = await page.$$eval("img", (images) =>
    Promise.all(
      images.map(async (image) => {
        image.loading = "eager";
        await image.decode();
        return image.naturalWidth;
      }),
    ),
  );
  assert.ok(widths.length > 10 && widths.every((width) => width > 0));
  assert.ok((await page.locator("table").count()) >= 2);
});

test("the continent's map draws tiles, changes its view, zooms and names a place", async (t) => {
  const page = await open(t, browser, process.env.INDEX.replace("index.html", "home/continent/map.html"));
  const pictures = new Set();
  const changed = async () => {
    let picture;
    for (let tries = 0; tries < 50 && (picture === undefined || pictures.has(picture)); tries++) {
      await page.waitForLoadState("networkidle");
      picture = (await page.screenshot({ clip: { x: 420, y: 150, width: 600, height: 600 } })).toString("base64");
    }
    assert.ok(!pictures.has(picture) && picture.length > 50_000);
    pictures.add(picture);
  };
  await changed();
  for (const name of ["Biome", "Political"]) {
    await page.getByRole("button", { name }).click();
    await changed();
  }
  const places = new Set();
  for (let x = 420; x < 1020; x += 60) {
    await page.mouse.click(x, 450);
    places.add(await page.getByRole("status").textContent());
  }
  assert.ok([...places].filter((place) => /^.+ \(.+\), .+, .+$/.test(place)).length >= 2);
  await page.getByRole("button", { name: "Zoom in" }).click();
  await changed();
});
