// Run in a page by tests/browser.py. Lists any sideways scroll, and each text that is cut off or lies over another.
const faults = [], lines = [], width = document.documentElement.clientWidth, SLACK = 1;
if (document.documentElement.scrollWidth > width) faults.push("the page scrolls sideways");
for (const element of document.body.querySelectorAll("*")) {
  const hides = getComputedStyle(element).overflowX !== "visible" && element instanceof HTMLElement;
  if (hides && (element.scrollWidth > element.clientWidth + SLACK || element.scrollHeight > element.clientHeight + SLACK))
    faults.push(`hidden in part: ${element.textContent.slice(0, 40)}`);
}

const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), range = document.createRange();
while (walker.nextNode()) {
  const node = walker.currentNode, text = node.data.trim().slice(0, 40);
  const frame = node.parentElement.closest("td, th, .card, figure, body").getBoundingClientRect();
  range.selectNodeContents(node);
  for (const box of text ? range.getClientRects() : []) {
    if (!box.width) continue;
    // A space that ends a line of preformatted text may hang outside it.
    const hang = getComputedStyle(node.parentElement).whiteSpace === "pre-wrap" ? 10 : SLACK;
    if (box.left < Math.max(frame.left, 0) - SLACK || box.right > Math.min(frame.right, width) + hang)
      faults.push(`out of its place: ${text}`);
    // A line's box is taller than its letters.
    const upright = getComputedStyle(node.parentElement).writingMode === "horizontal-tb";
    const dx = upright ? SLACK / 2 : 0.15 * box.width, dy = upright ? 0.15 * box.height : SLACK / 2;
    lines.push({text, node, left: box.left + dx, right: box.right - dx, top: box.top + dy, bottom: box.bottom - dy});
  }
}

// A heading that is squeezed shows as an ordinary word broken over two lines.
for (const heading of document.querySelectorAll("th, th small, figure b"))
  for (const node of [...heading.childNodes].filter(child => child.nodeType === Node.TEXT_NODE))
    for (const word of node.data.matchAll(/(?<!\S)[A-Za-z]{2,11}(?!\S)/g)) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      if ([...range.getClientRects()].filter(box => box.width).length > 1) faults.push(`broken: ${word[0]}`);
    }

lines.sort((a, b) => a.top - b.top);
lines.forEach((line, i) => {
  for (let j = i + 1; j < lines.length && lines[j].top < line.bottom; j++)
    if (lines[j].node !== line.node && lines[j].left < line.right && line.left < lines[j].right)
      faults.push(`overlap: ${line.text} / ${lines[j].text}`);
});
return faults;
