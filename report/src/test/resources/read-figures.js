// Reads back from the laid-out page what each figure draws, and what is wrong with its labels.

/** The corners of an element's box on the screen, also if it is turned. */
function corners(element, inset = 0) {
  const box = element.getBBox();
  const [top, bottom] = [box.y + inset, box.y + box.height - inset];
  const right = box.x + box.width;
  return [[box.x, top], [right, top], [right, bottom], [box.x, bottom]].map(([x, y]) =>
    new DOMPoint(x, y).matrixTransform(element.getScreenCTM()));
}

/** Two rectangles overlap unless one of their sides' directions separates them. */
function overlap(a, b) {
  return [[a[0], a[1]], [a[1], a[2]], [b[0], b[1]], [b[1], b[2]]].every(([from, to]) => {
    const along = rectangle => rectangle.map(p => p.x * (to.x - from.x) + p.y * (to.y - from.y));
    const [p, q] = [along(a), along(b)];
    return Math.min(...p) < Math.max(...q) && Math.min(...q) < Math.max(...p);
  });
}

function labelFaults(svg) {
  const frame = svg.getBoundingClientRect();
  const inside = p => p.x >= frame.left && p.x <= frame.right && p.y >= frame.top && p.y <= frame.bottom;
  // A text's box has blank space above and below the letters.
  const texts = [...svg.querySelectorAll('text')].map(text => [text.textContent, corners(text, 1)]);
  const bars = [...svg.querySelectorAll('.bar')].map(bar => ['a bar', corners(bar)]);
  return texts.flatMap(([text, box], index) => [
    ...(box.every(inside) ? [] : [`${text} is clipped`]),
    ...[...texts.slice(0, index), ...bars]
      .filter(([, other]) => overlap(box, other))
      .map(([other]) => `${text} overlaps ${other}`),
  ]);
}

/** A mark's attributes, and the value that a reader would take from its shape and the axis. */
function read(mark) {
  const plot = mark.closest('.plot');
  // The coordinate that falls as the value rises.
  const depth = point => plot.matches('.across') ? -point.x : point.y;
  const ticks = [...plot.querySelectorAll('.tick')].map(tick => ({
    value: Number(tick.textContent.replace('−', '-')),
    y: depth(corners(tick.querySelector('path'))[0]),
  }));
  const [low, high] = [ticks[0], ticks.at(-1)];
  const perPixel = (high.value - low.value) / (low.y - high.y);
  const at = y => low.value + (low.y - y) * perPixel;
  const box = corners(mark);
  const [top, bottom] = [at(depth(box[0])), at(depth(box[2]))];
  // A stacked bar stands on the one below; any other has one end on zero.
  const drawn = !mark.matches('.bar') ? (top + bottom) / 2 : 'error' in mark.dataset ? top - bottom : top + bottom;
  return {...mark.dataset, drawn, perPixel, low: low.value, high: high.value};
}

return JSON.stringify([...document.querySelectorAll('figure > svg')].map(svg => ({
  name: svg.parentNode.id,
  faults: labelFaults(svg),
  marks: [...svg.querySelectorAll('[data-value]:not([data-value=""])')].map(read),
})));
