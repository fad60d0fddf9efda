// Builds and finds elements. Strings only ever become text nodes, so no name can be markup.

/**
 * @typedef {"className" | "title" | "hidden" | "role" | "ariaLabel"} Common
 * @typedef {"type" | "value" | "checked" | "required" | "min" | "step"} OfInputs
 */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<Pick<HTMLInputElement, Common | OfInputs>>} properties
 * @param {(Node | string)[]} children
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children);
  return made;
}

/**
 * @template {HTMLElement} Type
 * @param {string} id
 * @param {new () => Type} type
 * @returns {Type}
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} '${id}'`);
  return found;
}

/**
 * Leaves equal text alone, which keeps a selection and spares a layout.
 * @param {Node} node
 * @param {string} text
 */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}
