/** The site as a reader meets it, in Chromium: from a folder on disk, and under a path of a server. */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { ownReference } from "../../site/content.ts";
import { addressOf, Directory } from "../../site/directory.ts";
import { findChromium } from "../support/browser.ts";
import { assertLinksHold, buildSite } from "../support/site.ts";

Deno.test("the reference site", async (t) => {
  const site = await buildSite();
  assert.deepEqual([site.code, site.stderr], [0, ""]);
  const onDisk = `${pathToFileURL(site.out)}/`;
  const browser = await chromium.launch({ executablePath: findChromium() });

  /** No step may raise an error in the page, or ask for anything that is not the site's. */
  const step = (title: string, act, { base = onDisk, ...options } = {}) =>
    t.step(title, async () => {
      const page = await browser.newPage(options);
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("request", (request) => request.url().startsWith(base) || faults.push(request.url()));
      page.on("response", (response) => response.status() < 400 || faults.push(response.url()));
      await act(page, (address: string) => page.goto(base + address));
      await page.close();
      assert.deepEqual(faults, []);
    });

  try {
    await t.step("has a page for every entry, links that hold, and an llms.txt", () => {
      const { entries } = new Directory(ownReference());
      assert.ok(assertLinksHold(site.out) > entries.length);
      assert.deepEqual(
        entries.filter(({ item }) => !existsSync(join(site.out, addressOf(item.key)))),
        [],
      );
      const listed = [...site.page("llms.txt").matchAll(/\]\((.*?)\)/g)].map(([, address]) =>
        address
      );
      assert.deepEqual(listed.filter((address) => !existsSync(join(site.out, address))), []);
      assert.ok(listed.includes("api/lovr.graphics.md"));
      assert.match(site.page("api/lovr.graphics.md"), /\n## Pass:cube\(transform/);
      assert.match(
        site.page("api/Pass.setCullMode.html"),
        /<b>Deprecated\.<\/b>.*href="Pass.setFaceCull.html"/,
      );
      const added = entries.find(({ item }) => item.addition);
      assert.match(site.page(addressOf(added.item.key)), /<b>An addition\.<\/b>/);
    });

    await step("searches from the first key typed, and by keyboard alone", async (page, open) => {
      await open("index.html");
      await page.keyboard.type("cube\n");
      await page.waitForURL(`${onDisk}api/Pass.cube.html`);

      await page.keyboard.type("getWidth");
      const second = await page.getByRole("option").nth(1).evaluate((link) => link.href);
      for (const key of ["ArrowDown", "ArrowDown", "ArrowUp", "Enter"]) {
        await page.keyboard.press(key);
      }
      await page.waitForURL(second);

      await page.keyboard.type("/qqqzzz");
      await page.getByText("Nothing matches “qqqzzz”.").waitFor();
      await page.keyboard.press("Escape");
      assert.equal(await page.getByRole("dialog").count(), 0);
    });

    await step("ranks names first, and forgives a typo", async (page, open) => {
      await open("api/index.html");
      await page.keyboard.type("a");
      await page.getByRole("option").first().waitFor();
      const expected = {
        "cube": "Pass:cube",
        "cbue": "Pass:cube",
        "spere": "Pass:sphere",
        "pass.setColor": "Pass:setColor",
        "new texture": "lovr.graphics.newTexture",
        "newTextrue": "lovr.graphics.newTexture",
        "texture": "Texture",
        "Vec3": "Vec3",
        "graphics": "lovr.graphics",
        "getting started": "Getting started",
        "rg11b10f": "TextureFormat",
      };
      const found = {};
      for (const query of Object.keys(expected)) {
        await page.getByRole("combobox").fill(query);
        found[query] = await page.locator("[role=option] > :first-child").first().textContent();
      }
      assert.deepEqual(found, expected);
    });

    await step("finds a library's field, and lists it with its first value", async (page, open) => {
      await open("index.html");
      await page.keyboard.type("mouse_button");
      await page.getByRole("option").filter({ hasText: /^\s*phygrab/ }).first().click();
      await page.waitForURL(`${onDisk}api/phygrab.html`);
      assert.match(
        await page.locator(".terms").innerText(),
        /mouse_button\s+integer, at first 2\./,
      );
      await open("api/phywire.html");
      assert.match(await page.locator(".terms").innerText(), /options\.aabb_color\s+.*0xd8dee9/);
    });

    await step("remembers the language and the theme", async (page, open) => {
      const shown = () => page.locator("main").innerText();
      const brightness = () =>
        page.evaluate(
          "Number(getComputedStyle(document.documentElement).backgroundColor.match(/\\d+/))",
        );
      await open("api/Pass.cube.html");
      assert.deepEqual([/pass:cube/.test(await shown()), /pass\.cube/.test(await shown())], [
        true,
        false,
      ]);
      assert.ok(await brightness() < 50);
      await page.getByRole("button", { name: "TypeScript" }).click();
      await page.getByRole("button", { name: "light and dark" }).click();
      await open("api/Pass.line.html");
      assert.deepEqual([/pass:line/.test(await shown()), /pass\.line/.test(await shown())], [
        false,
        true,
      ]);
      assert.ok(await brightness() > 200);
    }, { colorScheme: "dark" });

    const types = { html: "text/html", css: "text/css", js: "text/javascript" };
    await using server = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      ({ url }) => {
        const path = join(site.out, new URL(url).pathname.replace("/some/path/", ""));
        if (!existsSync(path)) return new Response(null, { status: 404 });
        return new Response(Deno.readFileSync(path), {
          headers: { "content-type": types[path.split(".").at(-1)] ?? "" },
        });
      },
    );
    const base = `http://127.0.0.1:${server.addr.port}/some/path/`;
    await step("links types, code and the sidebar, under a sub-path", async (page, open) => {
      const follow = async (within: string, name: string, address: string) => {
        await page.locator(within).getByRole("link", { name, exact: true }).first().click();
        await page.waitForURL(base + address);
      };
      await open("index.html");
      await follow("pre", "cube", "api/Pass.cube.html");
      await follow(".values", "DrawStyle", "api/DrawStyle.html");
      await follow(".sidebar", "Pass", "api/Pass.html");
      await follow(".sidebar", "sphere", "api/Pass.sphere.html");
      assert.equal(await page.locator(".sidebar [aria-current]").innerText(), "sphere");
      await page.keyboard.type("components and constants\n");
      await page.waitForURL(/guides\/vectors\.html#/);
    }, { base });

    await step("fits a phone", async (page, open) => {
      const guides = [...Deno.readDirSync(join(site.out, "guides"))].map(({ name }) =>
        `guides/${name}`
      );
      const entries = [
        "index",
        "Pass",
        "Pass.text",
        "lovr.conf",
        "lovr.graphics.getLimits",
        "TextureFormat",
      ];
      const addresses = [
        "index.html",
        "examples/hello.html",
        ...guides,
        ...entries.map((name) => `api/${name}.html`),
      ];
      for (const address of addresses.filter((name) => name.endsWith(".html"))) {
        await open(address);
        assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360, address);
      }
      assert.equal(await page.locator(".sidebar").isVisible(), false);
      await page.getByRole("button", { name: "Menu" }).tap();
      await page.locator(".sidebar").getByRole("link", { name: "lovr.timer" }).tap();
      await page.waitForURL(`${onDisk}api/lovr.timer.html`);
      await page.getByRole("button", { name: "Search" }).tap();
      await page.keyboard.type("cube");
      await page.getByRole("option").first().tap();
      await page.waitForURL(`${onDisk}api/Pass.cube.html`);
    }, { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });
  } finally {
    await browser.close();
  }
});
