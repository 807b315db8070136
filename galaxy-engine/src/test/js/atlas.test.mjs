import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, open } from "./browser.mjs";

const { capital, partner, far, cost, gardens, icy, seed, awkwardName } = JSON.parse(process.env.EXPECTED);
const browser = await launch();
after(() => browser.close());

async function atlas(t, options, file = process.env.ATLAS) {
  const page = await open(t, browser, file, options);
  await page.waitForSelector("body[data-ready]", { state: "attached" });
  return page;
}

async function search(page, name) {
  await page.fill("#search", name);
  await page.press("#search", "Enter");
}

/** Waits until the address bar shows a view that passes the test. */
function view(page, holds) {
  return page.waitForURL((url) => holds(Object.fromEntries(new URLSearchParams(url.hash.slice(1)))));
}

test("search, selection and routing agree with the engine, and the link restores them", async (t) => {
  const page = await atlas(t);
  await search(page, capital.name.toUpperCase());
  assert.equal(await page.textContent("#profile h2"), capital.name);
  assert.ok((await page.textContent("#profile")).includes(capital.people));
  assert.equal(await page.textContent("#partners span"), partner);

  assert.match(
    await page.textContent("#fields"),
    new RegExp(`x${capital.x}y${capital.y}isOikumenetrueclassificationoikumene`),
  );

  assert.ok(await page.isVisible("#orbits"));
  const planets = await page.locator("#planets li").allTextContents();
  assert.deepEqual(
    planets.map((text) => Number(text.match(/(\d+) K/)[1])),
    capital.kelvins,
  );

  await page.click("#route-from");
  await search(page, far.name);
  assert.equal(Number((await page.textContent("#journey strong")).replaceAll(",", "")), cost);

  await page.selectOption("#colour", "population");
  await view(page, (fields) => fields.to && fields.colour);
  const shared = await atlas(t, { hash: new URL(page.url()).hash });
  assert.equal(await shared.textContent("#profile"), await page.textContent("#profile"));
  assert.match(await shared.textContent("#legend"), /nobody/);
});

test("danger, the weather of a period and the core's sites agree with the engine", async (t) => {
  const { site, danger, cell, fair, foul } = JSON.parse(process.env.TRAVEL);
  const page = await atlas(t, { hash: `#x=${site.x}&y=${site.y}&zoom=20&period=40` });
  await page.mouse.click(720, 450);
  assert.equal(await page.textContent("#profile h2"), site.name);
  assert.ok(
    (await page.textContent("#profile")).includes(
      `${site.text}Richness ${site.richness} of 100. Expect ${danger.toFixed(1)} `,
    ),
  );

  const middle = () =>
    page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      const [red, green, blue] = document.querySelector("#map").getContext("2d").getImageData(720, 450, 1, 1).data;
      return { red, green, blue };
    });
  const look = async ({ x, y }, layer) => {
    await page.evaluate((hash) => (location.hash = hash), `#x=${x}&y=${y}&zoom=20&layers=${layer}&period=${fair}`);
    await view(page, (fields) => fields.zoom === "20.00");
    return middle();
  };
  const core = await look({ x: 0, y: 0 }, "danger");
  const home = await look(capital, "danger");
  assert.ok(core.red > 150 && core.red > core.green && home.green > home.red, JSON.stringify([core, home]));
  assert.match(await page.textContent("#legend"), /mishaps in 100 cells/);

  const wind = await look(cell, "weather");
  await page.fill("#period", String(foul));
  await view(page, (fields) => Number(fields.period) === foul);
  const storm = await middle();
  assert.ok(wind.blue > 60 && wind.red < 40 && storm.red > 90, JSON.stringify([wind, storm]));
});

test("the mouse and the keyboard pick, pan and zoom", async (t) => {
  const page = await atlas(t, { hash: `#x=${far.x}&y=${far.y}&zoom=50` });
  await page.mouse.click(720, 450);
  assert.equal(await page.textContent("#profile h2"), far.name);
  await page.mouse.down();
  await page.mouse.move(820, 450, { steps: 3 });
  await page.mouse.up();
  await view(page, (fields) => +fields.x === far.x - 2);
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("-");
  await view(page, (fields) => +fields.zoom === 25 && fields.y > far.y);
  await page.mouse.wheel(0, -200);
  await view(page, (fields) => fields.zoom > 30);
  await page.keyboard.press("Escape");
  assert.equal(await page.isVisible("#profile"), false);
});

test("on a phone a tap picks and a pinch zooms", async (t) => {
  const page = await atlas(t, {
    hash: `#x=${far.x}&y=${far.y}&zoom=10`,
    viewport: { width: 390, height: 800 },
    hasTouch: true,
  });
  const touch = await page.context().newCDPSession(page);
  const fingers = (gap) => [
    { x: 195 - gap, y: 400 },
    { x: 195 + gap, y: 400 },
  ];
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(30) });
  await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(90) });
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await view(page, (fields) => Math.abs(fields.zoom - 30) < 1);
  await page.touchscreen.tap(195, 400);
  assert.equal(await page.textContent("#profile h2"), far.name);
});

test("filters, layers and statistics show the galaxy's own figures", async (t) => {
  const page = await atlas(t, { hash: "#colour=constructor&system=nonsense&x=NaN" });
  await page.selectOption("#class", "Oikumene");
  await page.selectOption("#code", "Garden");
  assert.match(await page.textContent("#shown"), new RegExp(`^${gardens} of`));

  const pixels = () =>
    page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => done(document.querySelector("#map").toDataURL()))),
    );
  for (const layer of ["dust", "routes", "trade", "stars"]) {
    const before = await pixels();
    await page.getByLabel(layer, { exact: true }).click();
    assert.ok((await pixels()) !== before, layer);
  }
  await page.click("#statistics summary");
  await page.waitForSelector(".histogram");
  assert.match(await page.textContent("#statistics"), /Oikumene250.*Density penalty.*Route cost.*routes\.maxRange40/);
});

test("the hazard filter agrees with the engine, and without canon nothing speaks of it", async (t) => {
  const page = await atlas(t);
  await page.selectOption("#hazard", "ice");
  assert.ok(icy > 0);
  assert.match(await page.textContent("#shown"), new RegExp(`^${icy.toLocaleString("en")} of`));
  await view(page, (fields) => fields.hazard === "ice");
  await page.reload();
  await page.waitForSelector("body[data-ready]", { state: "attached" });
  assert.equal(await page.inputValue("#hazard"), "ice");
  assert.doesNotMatch(await page.innerText("body"), /authored|canon|tag/i);
});

test("labels grow in number with room and never overlap", async (t) => {
  const before = () => {
    const { fillText, fillRect } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillRect = function (...box) {
      window.labels = [];
      fillRect.apply(this, box);
    };
    CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
      window.labels.push({ x, y, width: this.measureText(text).width });
      fillText.call(this, text, x, y);
    };
  };
  const counts = [];
  for (const zoom of [1, 8, 25]) {
    const page = await atlas(t, { hash: `#x=${capital.x}&y=${capital.y}&zoom=${zoom}`, before });
    const labels = await page.evaluate(() => window.labels);
    const overlap = (a, b) => a !== b && Math.abs(a.y - b.y) < 14 && a.x < b.x + b.width && b.x < a.x + a.width;
    assert.ok(labels.every((a) => !labels.some((b) => overlap(a, b))));
    counts.push(labels.length);
  }
  assert.ok(counts[0] === 1 && counts[1] > 30 && counts[2] > 30, `${counts}`);
});

test("markup in a seed or a name shows as text", async (t) => {
  const page = await atlas(t, {}, process.env.AWKWARD);
  assert.equal(await page.textContent("h1"), seed);
  await search(page, awkwardName);
  assert.equal(await page.textContent("#profile h2"), awkwardName);
  assert.equal(await page.locator("img").count(), 0);
});
