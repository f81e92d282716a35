const [WIDTH, LABELS, ROW, HEADING] = [720, 170, 20, 34];

/** An SVG with a group of bars for each `{ title, times }`, each on its own scale. */
export function drawChart(caption, groups) {
  const marks = [];
  let y = 22;
  const text = (x, content, attributes = '') =>
    marks.push(`<text x="${x}" y="${y}" ${attributes}>${content}</text>`);
  text(12, caption, 'fill="#57606a"');
  for (const { title, times } of groups) {
    y += HEADING;
    text(12, title.replaceAll('`', ''), 'font-weight="bold"');
    const longest = Math.max(...Object.values(times));
    for (const [label, time] of Object.entries(times)) {
      y += ROW;
      const width = Math.max(2, Math.round((time / longest) * (WIDTH - LABELS - 80)));
      text(LABELS - 8, label, 'text-anchor="end"');
      marks.push(
        `<rect x="${LABELS}" y="${y - 12}" width="${width}" height="14" fill="${label === 'fieldchain' ? '#0969da' : '#afb8c1'}"/>`,
      );
      text(LABELS + width + 6, `${time.toFixed(time < 100 ? 1 : 0)} ns`);
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 16}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
${marks.join('\n')}
</svg>
`;
}
