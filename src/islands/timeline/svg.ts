export function shape(
  tag: 'svg' | 'path' | 'g',
  attributes: Record<string, string> = {},
): SVGElement {
  const created = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  return created;
}
