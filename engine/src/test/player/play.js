'use strict';
// Usage: node play.js FOLDER
// For each NAME.steps in the folder, plays NAME.swf step by step. Writes the screenshots that the steps ask for, and
// NAME.log with a line for each trace and for each warning of the player, after the number of its frame.
const fs = require('node:fs');
const path = require('node:path');
const { chromium } = require('playwright-core');

// No server listens here: the browser's requests are answered from files, and any others are refused.
const ORIGIN = 'http://localhost';
const RUFFLE = path.dirname(require.resolve('@ruffle-rs/ruffle/package.json'));
const folder = process.argv[2];

function findChromium() {
  const candidates = process.env.PATH.split(path.delimiter).flatMap(directory =>
    ['chromium', 'chromium-browser', 'google-chrome'].map(name => path.join(directory, name)));
  const found = process.env.CHROMIUM ?? candidates.find(file => fs.existsSync(file));
  if (!found) throw new Error('The player tests need Chromium: put it on the PATH, or name it in CHROMIUM.');
  return found;
}

function answer(route) {
  const { origin, pathname } = new URL(route.request().url());
  const home = pathname.startsWith('/ruffle/') ? RUFFLE : pathname === '/stage.html' ? __dirname : folder;
  const file = path.join(home, path.basename(pathname));
  return origin === ORIGIN && fs.existsSync(file) ? route.fulfill({ path: file }) : route.abort();
}

async function perform(page, [step, first, second]) {
  switch (step) {
    case 'webgl':
      return;
    case 'advance':
      return page.evaluate(() => stage.advance());
    case 'wait':
      return page.waitForTimeout(500);
    case 'shot':
      return fs.writeFileSync(path.join(folder, first), await page.evaluate(() => stage.picture()), 'base64');
    case 'move':
      return page.mouse.move(Number(first), Number(second));
    case 'click':
      return page.mouse.click(Number(first), Number(second));
    case 'press':
      return page.mouse.down();
    case 'release':
      return page.mouse.up();
    case 'key':
      await page.evaluate(() => stage.focus());
      return page.keyboard.press(first);
    default:
      throw new Error(`unknown step ${step}`);
  }
}

async function play(page, name) {
  const steps = fs.readFileSync(path.join(folder, `${name}.steps`), 'utf8').trim().split(/\r?\n/);
  const log = [];
  let frame = 0;
  const onConsole = message => {
    const text = message.text().replaceAll('%c', '');
    if (/^(WARN|ERROR)/.test(text)) log.push(`${frame} warning ${text.split(' color:')[0].replaceAll('\n', ' ')}`);
  };
  await page.goto(`${ORIGIN}/stage.html`);
  await page.mouse.move(1000, 700);
  page.on('console', onConsole);
  try {
    await page.evaluate(([url, renderer]) => stage.open(url, renderer), [`${name}.swf`, steps.includes('webgl') ? 'wgpu-webgl' : 'canvas']);
    for (const step of steps) {
      frame += step === 'advance' ? 1 : 0;
      await perform(page, step.split(' '));
      for (const text of await page.evaluate(() => stage.takeTraces())) log.push(`${frame} trace ${text.replaceAll('\n', '\\n')}`);
    }
  } catch (error) {
    log.push(`${frame} failure ${error.message.split('\n')[0]}`);
  }
  page.off('console', onConsole);
  fs.writeFileSync(path.join(folder, `${name}.log`), log.map(line => `${line}\n`).join(''));
}

async function main() {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--enable-unsafe-swiftshader', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND'],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1024, height: 768 } });
    await page.route('**', answer);
    for (const file of fs.readdirSync(folder).filter(each => each.endsWith('.steps'))) {
      await play(page, path.basename(file, '.steps'));
    }
  } finally {
    await browser.close();
  }
}

main().catch(error => {
  console.error(error.message);
  process.exit(1);
});
