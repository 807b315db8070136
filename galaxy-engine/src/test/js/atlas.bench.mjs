// Times an atlas in headless Chromium: CHROMIUM=$(which chromium) node src/test/js/atlas.bench.mjs path/to/atlas.html
import { resolve } from "node:path";
import { launch, open } from "./browser.mjs";

const browser = await launch();
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1].toFixed(1);
const [loads, frames] = [[], []];
for (let run = 0; run < 5; run++) {
  let close;
  const page = await open({ after: (step) => (close = step) }, browser, resolve(process.argv[2]));
  loads.push(await (await page.waitForFunction(() => document.body.dataset.ready && performance.now())).jsonValue());
  const times = await page.evaluate(async () => {
    const gaps = [];
    for (let frame = 0, last = performance.now(); frame < 40; frame++) {
      document.body.dispatchEvent(
        new KeyboardEvent("keydown", { key: frame % 2 ? "ArrowLeft" : "ArrowRight", bubbles: true }),
      );
      await new Promise(requestAnimationFrame);
      gaps.push(-last + (last = performance.now()));
    }
    return gaps;
  });
  frames.push(...times);
  await close();
}
await browser.close();
console.log(`first frame after ${median(loads)} ms; ${median(frames)} ms a frame while panning the whole galaxy`);
