import { Window } from "happy-dom";

// Lit looks for these as it loads, so import this module first.
const window = new Window();
for (const name of ["document", "customElements", "HTMLElement", "Document", "ShadowRoot", "CSSStyleSheet"])
  globalThis[name] = window[name];

let count = 0;

/** A tag can be defined only once, and each program runs twice. */
export const freshTag = () => `x-tag-${count++}`;

export async function mount(tag) {
  const element = window.document.body.appendChild(window.document.createElement(tag));
  await element.updateComplete;
  return element;
}

export async function textOf(element) {
  await element.updateComplete;
  return element.shadowRoot.textContent;
}
