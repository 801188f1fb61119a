{
  const input = document.getElementById('filter');
  const items = [...document.getElementById('symbols').children];
  input.addEventListener('input', () => {
    let pattern;
    try {
      pattern = new RegExp(`^(?:${input.value})`, 'i');
    } catch {
      // A half-typed expression leaves the list as it was.
      return;
    }
    for (const item of items) item.hidden = !pattern.test(item.firstChild.textContent);
    document.getElementById('count').textContent = `${items.filter((item) => !item.hidden).length} shown`;
  });
}
