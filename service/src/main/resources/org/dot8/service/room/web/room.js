// Every page works without this script. It says when the room is busy, and keeps the list of jobs fresh.
"use strict";

const PAUSE_MS = 2000;
const announcer = document.getElementById("announcer");

/**
 * @param {string} sentence
 * @param {boolean} shown whether the eye needs it too
 */
function announce(sentence, shown = false) {
  announcer.classList.toggle("shown", shown);
  announcer.textContent = sentence;
}

/**
 * Brings one entry up to date. While only its progress moves, nothing else is touched, so that neither the focus nor
 * a screen reader's place is lost.
 * @param {HTMLElement} shown
 * @param {HTMLElement} fresh
 * @returns {boolean} whether there is news of it
 */
function update(shown, fresh) {
  if (shown.dataset.news === fresh.dataset.news) {
    const progress = shown.querySelector(".progress");
    const moved = fresh.querySelector(".progress");
    if (progress && moved && !progress.isEqualNode(moved)) {
      progress.replaceWith(moved);
    }
    return false;
  }
  const focused = shown.contains(document.activeElement) ? document.activeElement.id : null;
  shown.replaceWith(fresh);
  if (focused !== null) {
    (document.getElementById(focused) ?? fresh).focus();
  }
  return true;
}

/**
 * @param {HTMLElement} queue
 * @param {HTMLElement} fresh
 */
function merge(queue, fresh) {
  const entries = [...fresh.children];
  const news = [];
  for (const shown of [...queue.children]) {
    if (!entries.some((entry) => entry.id === shown.id)) {
      shown.remove();
    }
  }
  entries.forEach((entry, place) => {
    const shown = document.getElementById(entry.id);
    if (!shown) {
      queue.insertBefore(entry, queue.children[place] ?? null);
    }
    if (!shown || update(shown, entry)) {
      news.push(entry.dataset.news);
    }
  });
  if (news.length > 0) {
    announce(news.join(" "));
  }
}

/** @param {HTMLElement} queue */
async function follow(queue) {
  for (;;) {
    await new Promise((wake) => setTimeout(wake, PAUSE_MS));
    const response = document.hidden ? null : await fetch("/jobs").catch(() => null);
    if (response?.status === 401 || response?.status === 403) {
      return;
    }
    const html = (await response?.text().catch(() => "")) ?? "";
    const fresh = new DOMParser().parseFromString(html, "text/html").getElementById("queue");
    if (fresh) {
      merge(queue, fresh);
    }
  }
}

for (const form of document.querySelectorAll("form[data-wait]")) {
  form.addEventListener("submit", () => announce(form.dataset.wait, true));
}
window.addEventListener("pageshow", () => announce(""));

const queue = document.getElementById("queue");
if (queue) {
  follow(queue);
}
