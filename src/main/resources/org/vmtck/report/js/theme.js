// The theme is the reader's last choice, or else the system's. It is set before anything is drawn.
{
  const KEY = "vmtck-theme";
  const classes = document.documentElement.classList;

  // A browser may refuse storage to a local file or to a sandboxed page.
  const withStorage = (use) => {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  };

  const chosen = withStorage((storage) => storage.getItem(KEY));
  classes.toggle("dark", chosen ? chosen === "dark" : matchMedia("(prefers-color-scheme: dark)").matches);

  addEventListener("click", (event) => {
    if (event.target.id !== "theme") return;
    const theme = classes.toggle("dark") ? "dark" : "light";
    withStorage((storage) => storage.setItem(KEY, theme));
  });
}
