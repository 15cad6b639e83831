'use strict';

const MILLIS_BETWEEN_POLLS = 300;
const MOST_OUTPUT = 100000;

window.RufflePlayer = {
  config: { autoplay: 'on', unmuteOverlay: 'hidden', splashScreen: false, polyfills: false, logLevel: 'warn' },
};

const $ = selector => document.querySelector(selector);
const fields = new Map();
let current;
let latestRequest = 0;

function print(text) {
  const output = $('#output');
  output.textContent = (output.textContent + text).slice(-MOST_OUTPUT);
  output.scrollTop = output.scrollHeight;
}

// Lists and objects are JSON and go into the body. The rest is text, which the server reads as it does any query.
function requestFor(name) {
  const query = new URLSearchParams();
  const members = [];
  for (const [key, { value }] of fields) {
    if (/^\s*[[{]/.test(value)) members.push(`${JSON.stringify(key)}: ${value}`);
    else if (value !== '') query.append(key, value);
  }
  return fetch(`./${encodeURIComponent(name)}.view?${query}`, { method: 'POST', body: `{${members.join(',\n')}}` });
}

function showInputs(inputs) {
  for (const [name, input] of fields) {
    if (!(name in inputs) && input.value === '') {
      input.parentElement.remove();
      fields.delete(name);
    }
  }
  for (const [name, hint] of Object.entries(inputs)) {
    if (!fields.has(name)) {
      const label = $('#fields').appendChild(document.createElement('label'));
      label.append(name);
      fields.set(name, label.appendChild(Object.assign(document.createElement('input'), { name })));
    }
    fields.get(name).placeholder = typeof hint === 'string' ? hint : JSON.stringify(hint);
  }
  $('form').hidden = fields.size === 0;
}

function showError(message) {
  $('#error').hidden = !message;
  $('#error').textContent = message ?? '';
  $('#stage').classList.toggle('stale', Boolean(message));
}

async function play(data) {
  const player = RufflePlayer.newest().createPlayer();
  $('#stage').replaceChildren(player);
  player.addEventListener('loadedmetadata', () => {
    const { width, height, numFrames, frameRate } = player.ruffle().metadata;
    player.style.cssText = `width: ${width}px; height: auto; aspect-ratio: ${width} / ${height}`;
    $('#status').textContent = `${width} × ${height} px, ${numFrames} frames at ${frameRate} fps, ${data.length} bytes`;
  });
  URL.revokeObjectURL($('#download').href);
  Object.assign($('#download'), { href: URL.createObjectURL(new Blob([data])), download: `${current}.swf`, hidden: false });
  await player.ruffle().load({ data });
  player.ruffle().traceObserver = text => print(`${text}\n`);
  // Without a GPU, Ruffle lays a notice over the movie.
  player.shadowRoot.querySelector('#hardware-acceleration-modal')?.remove();
}

async function render() {
  const request = ++latestRequest;
  try {
    const response = await requestFor(current);
    const view = response.ok ? await response.json() : { error: await response.text() };
    if (request !== latestRequest) return;
    $('#output').textContent = view.output ?? '';
    showError(view.error);
    if (view.inputs) showInputs(view.inputs);
    if (view.movie) await play(Uint8Array.from(atob(view.movie), character => character.charCodeAt(0)));
  } catch (error) {
    showError(String(error));
  }
}

function choose(names) {
  current = names.find(name => `#${encodeURIComponent(name)}` === location.hash) ?? names[0];
  $('nav').replaceChildren(...names.map(name => Object.assign(document.createElement('a'), {
    href: `#${encodeURIComponent(name)}`,
    textContent: name,
    ariaCurrent: name === current ? 'page' : null,
  })));
  fields.clear();
  $('#fields').replaceChildren();
  $('#stage').replaceChildren();
  if (current === undefined) return showError('The folder has no templates.');
  document.title = `${current} – swfscript`;
  return render();
}

async function watch(stamp) {
  let next;
  try {
    next = (await (await fetch('state')).json()).stamp;
    if (next !== stamp) await render();
  } catch {
    $('#status').textContent = 'The preview has stopped.';
  }
  setTimeout(watch, MILLIS_BETWEEN_POLLS, next);
}

addEventListener('load', async () => {
  const state = await (await fetch('state')).json();
  $('form').addEventListener('submit', event => {
    event.preventDefault();
    render();
  });
  addEventListener('hashchange', () => choose(state.names));
  await choose(state.names);
  if (state.preview) watch(state.stamp);
});
