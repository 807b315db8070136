import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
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

/** Where an element's middle lies on a level's picture, of which the map takes the left part, as wide as `aspect` says. */
async function placeOf(level, selector, aspect) {
  const [map, box] = [await level.locator(".charted img").boundingBox(), await selector.boundingBox()];
  return [(box.x + box.width / 2 - map.x) / (aspect * map.height), (box.y + box.height / 2 - map.y) / map.height];
}

function assertNear(actual, expected) {
  assert.ok(Math.hypot(actual[0] - expected[0], actual[1] - expected[1]) < 0.004, `${actual} is not at ${expected}`);
}

const data = (path) => JSON.parse(readFileSync(process.env.INDEX.replace("index.html", path), "utf8"));

test("the starts and the continent are marked where the data has them", async (t) => {
  const page = await open(t, browser, process.env.INDEX);
  const [globe, strategy] = ["globe", "strategy"].map((name) => page.locator(`[id="joined/${name}"]`));
  const side = data("joined/strategy/map.json").width;
  for (const { player, city } of data("joined/strategy/starts.json").starts) {
    const pin = globe.getByRole("link", { name: String(player), exact: true });
    assertNear(await placeOf(globe, pin, 2), [(city.x + 0.5) / side, (city.y + 0.5) / side]);
  }
  const { latitude, longitude } = data("joined/continent/world.json");
  for (const [level, aspect] of [
    [globe, 2],
    [strategy, 1],
  ]) {
    // The outline is drawn thrice, a turn apart, so the middle of all three is its own.
    const place = await placeOf(level, level.locator("path.halo"), aspect);
    assertNear(place, [(longitude + 180) / 360, (90 - latitude) / 180]);
  }
});

test("the marks lead from the globe to the strategy map and the continent, and links lead back", async (t) => {
  const page = await open(t, browser, process.env.INDEX, { hash: "#joined/globe" });
  for (const [link, level] of [
    [".pin >> nth=0", "strategy"],
    [".tag", "continent"],
    ["nav >> text=Strategy map", "strategy"],
    ["nav >> text=Globe", "globe"],
  ]) {
    await page.locator(":target").locator(link).click();
    assert.equal(await page.locator(":target").getAttribute("id"), `joined/${level}`);
  }
});

test("maps that were made apart say so, and have no marks or links", async (t) => {
  const home = (await open(t, browser, process.env.INDEX)).locator("#home");
  assert.equal(await home.locator(".marks *, nav a").count(), 0);
  assert.equal(await home.getByText("does not line up").count(), 2);
});
