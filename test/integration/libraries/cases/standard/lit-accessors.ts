import { freshTag, mount, textOf } from "../../support/dom.js";
import { html, LitElement } from "lit";
import { customElement, property } from "lit/decorators.js";
import { compare, ORDERS } from "../../support/harness.js";

function defineCounter(outer, inner) {
  const tag = freshTag();
  @customElement(tag)
  class _Counter extends LitElement {
    @outer @inner accessor count = 1;
    render() {
      return html`${this.count}`;
    }
  }
  return tag;
}

for (const { order, stack } of ORDERS) {
  compare(`@args and @property on an accessor, ${order}`, ["1", "2", "2"], async ({ args }, refuses) => {
    const element = await mount(
      defineCounter(...stack(args("int"), property({ type: Number, reflect: true }))),
    );
    const first = await textOf(element);
    element.count = 2;
    refuses(() => (element.count = 1.5));
    return [first, await textOf(element), element.getAttribute("count")];
  });

  compare(`@returns and @property on an accessor, ${order}`, "2", async ({ returns }, refuses) => {
    const tag = defineCounter(...stack(returns("int"), property({ type: Number })));
    refuses(() => Object.assign(document.createElement(tag), { count: 1.5 }).count);
    const element = await mount(tag);
    element.count = 2;
    return textOf(element);
  });
}
