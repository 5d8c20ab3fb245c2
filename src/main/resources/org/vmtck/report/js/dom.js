// Makes elements. A string always goes in as text, and a child that is absent or empty is left out.
const byId = (id) => document.getElementById(id);

function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children.flat().filter(Boolean));
  return element;
}

// A copy of what the page says elsewhere of a rule, a cause or a cell, such as "rule=DIV.2".
function about(facet) {
  const source = document.querySelector(`[data-about="${CSS.escape(facet)}"]`);
  return source ? [...(source.content ?? source).cloneNode(true).childNodes] : [];
}
