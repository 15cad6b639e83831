// Edits a template under a running preview, and checks what the page shows. Arguments: the page, the template, a screenshot.
const assert = require('node:assert');
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const { chromium } = require('playwright-core');

const [url, file, screenshot] = process.argv.slice(2);
const template = (word, frames) =>
  `sequence { set background color { sswf.col.teal }; do action { action script { trace("${word} " + \${who}); }; }; show frame { ${frames} }; };`;

(async () => {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execSync('command -v chromium').toString().trim(),
    args: ['--no-sandbox'],
  });
  try {
    const page = await browser.newPage();
    const shows = (selector, text) => page.locator(selector).filter({ hasText: text }).waitFor();
    fs.writeFileSync(file, template('first', 'count'));
    await page.goto(url);

    await shows('#error', "unknown name 'who'");
    await page.fill('input[name=who]', '<b>Ada</b>');
    await page.fill('input[name=count]', '3');
    await page.click('button');
    await shows('#output', 'first <b>Ada</b>');
    await shows('#status', '3 frames');

    fs.writeFileSync(file, template('again', 'count'));
    await shows('#output', 'again <b>Ada</b>');

    fs.writeFileSync(file, template('again', 'count +'));
    await shows('#error', /card.sswf:1:\d+: error.*\n.*count \+.*\n.*\^/);
    await page.screenshot({ path: screenshot });

    fs.writeFileSync(file, template('mended', 'count + 1'));
    await shows('#output', 'mended <b>Ada</b>');
    await shows('#status', '4 frames');
    assert(await page.locator('#error').isHidden());
  } finally {
    await browser.close();
  }
})().catch(error => {
  console.error(error);
  process.exit(1);
});
