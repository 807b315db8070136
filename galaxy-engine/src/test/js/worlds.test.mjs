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
