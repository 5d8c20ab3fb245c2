// All of a view is in its address, such as #cases&rule=DIV.2&q=zero: the id of a place, and then its filters.
// Of the elements with the class "view", only the one that holds the place is shown.
const views = [...document.querySelectorAll(".view")];
const painters = new Map();
const linksLeftBy = new Map();

function currentRoute() {
  const filters = new URLSearchParams(location.hash.slice(1));
  const [name, value] = [...filters][0] ?? [];
  if (value) return { place: "cases", filters };
  filters.delete(name);
  return { place: name, filters };
}

function address(place, filters) {
  const query = new URLSearchParams(filters).toString();
  return "#" + place + (query && "&" + query);
}

// A painter draws its place from the filters, and may answer with the element that deserves the focus.
function paints(place, painter) {
  painters.set(place, painter);
}

function showRoute(movesFocus) {
  const { place, filters } = currentRoute();
  const target = byId(place);
  const view = target?.closest(".view") ?? views[0];
  views.forEach((each) => (each.hidden = each !== view));
  markNavigation(view, target);
  if (target instanceof HTMLDetailsElement) target.open = true;
  const painted = painters.get(place)?.(filters);
  const left = linksLeftBy.get(location.hash);
  linksLeftBy.delete(location.hash);
  if (left?.offsetParent) {
    left.focus();
  } else if (target && movesFocus) {
    arriveAt(painted ?? target);
  }
}

function markNavigation(view, target) {
  const links = [...document.querySelectorAll("nav a")];
  const placeOf = (link) => byId(link.getAttribute("href").slice(1));
  const inView = links.filter((link) => view?.contains(placeOf(link)));
  const current = inView.find((link) => placeOf(link).contains(target)) ?? inView[0];
  links.forEach((link) => (link.ariaCurrent = link === current ? "page" : null));
}

function arriveAt(target) {
  const first = target.querySelector("h2, h3, summary") ?? target;
  if (first.tabIndex < 0) first.tabIndex = -1;
  first.focus({ preventScroll: true });
  target.scrollIntoView();
}

function followLink(event) {
  const link = event.target.closest('a[href^="#"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  // The legend is under every view, so going there keeps the view and its address.
  if (link.hash === "#legend") return arriveAt(byId("legend"));
  if (link.hash !== location.hash) {
    if (!link.closest("nav")) linksLeftBy.set(location.hash, link);
    history.pushState(null, "", link.hash);
  }
  linksLeftBy.delete(location.hash);
  showRoute(true);
}

function followRoute() {
  addEventListener("click", followLink);
  addEventListener("hashchange", () => showRoute(true));
  showRoute(true);
}
