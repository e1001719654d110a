// `serve --watch` adds this script to each page. It reloads the page when the site has been regenerated.
{
  const { version, address = "" } = document.currentScript?.dataset ?? {};
  const ask = async () => {
    try {
      const answer = await fetch(address);
      if (answer.ok && (await answer.text()) !== version) return location.reload();
    } catch {
      // The server has stopped, and may come back.
    }
    setTimeout(ask, 500);
  };
  ask();
}
