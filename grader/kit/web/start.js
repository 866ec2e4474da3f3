// Written into index.html, so that it runs even where nothing else can be loaded.
{
  const { folder } = document.documentElement.dataset;
  const say = (id) => {
    document.getElementById(id).hidden = false;
  };
  const start = async () => {
    // A cached page may name files that a newer site no longer has.
    const latest = await fetch(location.href, { cache: "no-cache" })
      .then((response) => response.text())
      .catch(() => "");
    const [, published = folder] = latest.match(/data-folder="(.*?)"/) ?? [];
    if (published !== folder && history.state !== published) {
      history.replaceState(published, "");
      location.reload();
    } else {
      await import(`./${folder}/main.js`);
    }
  };
  if (location.protocol === "file:") say("needs-server");
  else start().catch(() => say("not-loaded"));
}
